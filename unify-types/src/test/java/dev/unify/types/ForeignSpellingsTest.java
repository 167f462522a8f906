package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import dev.unify.syntax.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What students of Haskell, SML and the lambda calculus type. */
class ForeignSpellingsTest {
  private static List<String> warnings(String text) {
    List<String> warnings = new ArrayList<>();
    assertThat(ExprParser.parse(text, Set.of(), label -> warnings.add(label.text()))).isNotNull();
    return warnings;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "twice f x = f (f x) @ let f x =",
        "first (a, b) = a @ let f x =",
        "let a = 1 ;; zip [] ys = [] @ let f x =",
        "val two = 2 @ let x =",
        "let val two = 2 in two @ let x =",
        "let head (x:xs) = x @ ::",
        "fun (h : t) -> h @ ::",
        "function (x:_) -> x @ ::",
        "match l with (a:b) -> a @ ::",
        "fun a b -> (a : b) @ ::",
        "[true, false] @ ;",
        "[(1), (2)] @ ;",
        "fun [a, b] -> a @ ;",
        "λxyz. x z (y z) @ λx y z.",
        "λsz. s z @ λs z.",
        "\\fx. f (fx) @ λf x."
      })
  void warnsAndGivesOurSpelling(String text, String ours) {
    assertThat(Iterables.getOnlyElement(warnings(text))).contains(ours);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = y",
        "succ x = 1",
        "let f x = x ;; f 1 = 2",
        "fun val -> val x = 1",
        "fun (x : a) (y:b) -> (x : a)",
        "fun a -> (a : a)",
        "fun (xs : a list) -> (xs : int list)",
        "[(1, 2)]",
        "[1, 2; 3, 4]",
        "λxs. λx. x :: xs",
        "λacc. acc",
        "λa. λab2. a",
        "fun xy -> xy",
        "fun case of -> case of"
      })
  void leavesOurOwnSpellingsAlone(String text) {
    assertThat(warnings(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "case n of 0 -> true | _ -> false @ match M with",
        "fun l -> case (l, l) of ([], _) => 0 @ match M with",
        "fun size [] = 0 | size (x :: r) = 1 @ let rec f x",
        "fun add (a : int) b : int = a + b @ let rec f x",
        "let fun id x = x in id end @ let rec f x",
        "let a = 1 fun id x = x @ let rec f x",
        "fun a l -> a : l @ `::`",
        "(1 : 2 : []) @ `::`",
        "(a : []) @ `::`",
        "fun a rest -> (a : rest) @ `::`",
        "let rec m f l = (f l : m f l) @ `::`",
        "match l with a : r -> a @ `::`",
        "fun (a:b:r) -> a @ `::`",
        "(f : mu a. a -> a) @ `mu`",
        "(f : µa. a -> a) @ `mu`",
        "(f : ('a -> int) as 'a) @ `as`",
        "(f : List a as b) @ `as`",
        "(f : Tree a as a) @ `as`",
        "a ++ b @ found '++'",
        "a >>= b @ found '>>='",
        "(a : b tree) @ found 'tree'"
      })
  void refusesByName(String text, String named) {
    assertThat(assertThrows(SyntaxException.class, () -> ExprParser.parse(text)).reason())
        .contains(named);
  }

  @Test
  void asAndMuStayTypeVariablesElsewhere() {
    assertThat(TypeParser.type("Pair as bs -> [as] -> mu").variables()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "fn x => fn (a, b) => x a # (a -> b) -> a * c -> b",
        "fn x : int => x # Nat -> Nat",
        "(fn f => f 1) fn x :: _ => x # ",
        "fix fn f => fn x :: _ => x # List a -> a",
        "let fn x = x in fn 1 # Nat",
        "( * ) 2 # Nat -> Nat",
        "(*) 2 ((*) 3 4) (* twelve *) # Nat",
        "(*) a comment *) true # Bool",
        "((::), (=) 1, (@) []) # (a -> List a -> List a) * (Nat -> Bool) * (List b -> List b)",
        "(|>) 1 ((-) 2) # Nat",
        "1 |> (>) # Nat -> Bool"
      })
  void acceptsAndWritesBack(String text, String type) {
    for (Expr expr :
        List.of(ExprParser.parse(text), ExprParser.parse(ExprParser.parse(text).toString()))) {
      assertThat(
              AlgorithmW.infer(expr) instanceof Inference.Typed typed
                  ? Types.format(typed.type())
                  : null)
          .isEqualTo(type);
    }
  }
}
