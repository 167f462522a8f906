package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;

import dev.unify.syntax.Source;
import dev.unify.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExprSpellingsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a || b && c || d                     # a || ((b && c) || d)
          a && b = c && d                      # a && ((b = c) && d)
          a > b <= c >= d <> e                 # (((a > b) <= c) >= d) <> e
          a ≤ b ≥ c ≠ d                        # a <= b >= c <> d
          a :: b @ c @ d = e                   # ((a :: b) @ (c @ d)) = e
          a + f b mod c / d * e                # a + ((((f b) mod c) / d) * e)
          a + 1 |> f x |> g && h               # (g (f x (a + 1))) && h
          x isZero(y)                          # x (isZero y)
          lambda x y. x                        # λx. λy. x
          f lambda x : a -> b. x               # f (λx : a -> b. x)
          μ x. x                               # µx. x
          f µx.x y                             # f (µx. (x y))
          function | (a, b) -> a               # λ(a, b). a
          match x with True, zero -> 0 | _ -> 1 # match x with true, 0 -> 0 | _ -> 1
          """)
  void readsAsThePlainerSpelling(String text, String plainer) {
    assertThat(ExprParser.parse(text).toString()).isEqualTo(ExprParser.parse(plainer).toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a || b) && c",
        "(a @ b) @ c",
        "a mod (b / c)",
        "(a > b) c",
        "f (mod) x",
        "mod a b",
        "λmod. mod a b",
        "(µx. x) y",
        "µf : Nat -> Nat. f",
        "f (function [] -> 0 | _ :: t -> (function 0 -> 1 | n -> n) t)",
        "isZero(zero) = True"
      })
  void isWrittenAsItWasTyped(String text) {
    assertThat(ExprParser.parse(text).toString()).isEqualTo(text);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          λn. not isZero(n)                             # Nat -> Bool
          (zero, True, False)                           # Nat * Bool * Bool
          function True -> 0 | False -> 1               # Bool -> Nat
          function zero -> zero | n -> n                # Nat -> Nat
          function [zero] -> 1                          # List Nat -> Nat
          fun a b -> a >= b || a <> b                   # a -> a -> Bool
          fun a b -> a @ [b mod 2 / 3]                  # List Nat -> Nat -> List Nat
          µf. λn. if n > 0 then f (n - 1) else true     # Nat -> Bool
          let fix = 1 in µx. x + fix                    # Nat
          fun x -> function 0 -> x | _ -> x             # a -> Nat -> a
          """)
  void meansWhatItSays(String program, String type) {
    assertThat(Inferring.typeOf(program)).isEqualTo(type);
    String annotated = Inferring.typed(program).annotated().toString();
    assertThat(Inferring.typeOf(annotated)).isEqualTo(type);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          λTrue. λFalse. True                           # a -> b -> a
          λzero. λnot. not zero                         # a -> (a -> b) -> b
          fun True -> match 1 with True -> True         # a -> Nat
          fun p -> match p with (zero, s) -> s zero     # a * (a -> b) -> b
          fun f mod -> f mod 1                          # (a -> Nat -> b) -> a -> b
          let rec f g = g mod 1 and mod = true in f     # (Bool -> Nat -> a) -> a
          let rec f l = match l with [] -> function 1 | _ -> 0 and function x = x in f # List a -> Nat
          fun isZero f -> f isZero(1)                   # a -> (a -> Nat -> b) -> b
          fun function -> match 1 with 0 -> function 1 | n -> n # (Nat -> Nat) -> Nat
          fun lambda µ µx -> (lambda µ µx : Nat)        # (a -> b -> Nat) -> a -> b -> Nat
          (function 1, lambda 2, (µx : Nat), f mod)     # a * b * Nat * c
          """)
  void aNameOfTheProgramsOwnKeepsItsMeaning(String program, String type) {
    assertThat(Inferring.typeOf(program)).isEqualTo(type);
  }

  @Test
  void aCallersPrimitiveHidesAStandardOne() {
    Environment own = Environment.standard().withPrimitive("zero", TypeParser.type("Money"));
    assertThat(Inferring.typeOf("zero", own)).isEqualTo("Money");
  }

  @Test
  void theTextbookAlgorithmKnowsTheWords() {
    Derivation derivation =
        Derivation.of(ExprParser.parse("µf. λn. if not isZero(n) then True else f zero"));
    assertThat(derivation.conclusion().orElseThrow().toString())
        .isEqualTo(
            "∅ ▷ µf : Nat → Bool. λn : Nat. if not isZero(n) then True else f zero : Nat → Bool");
    assertThat(Derivation.of(ExprParser.parse("λzero. zero")).steps().get(0).rule())
        .isEqualTo(Derivation.Rule.VARIABLE);
  }

  @Test
  void warnsOnceOfACapitalizedVariableInACase() {
    List<Source.Label> warnings = new ArrayList<>();
    ExprParser.parse(
        "let rec succ X = function [None] -> X | None -> 0 | True -> 1", Set.of(), warnings::add);
    assertThat(warnings)
        .containsExactly(
            new Source.Label(
                new Span(27, 31),
                "`None` is read as a variable, which matches anything; there are no constructors"));
  }

  @Test
  void lookingAheadStaysLinear() {
    assertThat(Inferring.typeOf("[" + "(lambda x); (function y); ".repeat(50_000) + "1]"))
        .isEqualTo("List Nat");
  }
}
