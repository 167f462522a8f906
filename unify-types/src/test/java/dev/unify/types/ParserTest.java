package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Maps;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.syntax.Source;
import dev.unify.syntax.SyntaxException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          (1 + (2 * (f x))) :: (y :: z) = (w)   @ 1 + 2 * f x :: y :: z = w
          a - (b - c) - (d)                     @ a - (b - c) - d
          if a then b else c, d                 @ if a then b else (c, d)
          1 + let x = 2 in x + 3                @ 1 + (let x = 2 in x + 3)
          \\x y. x                              @ λx. λy. x
          fun x ⇒ x × 2 (* a (* b *) c *)       @ λx. x * 2
          fix λf. f                             @ fix(λf. f)
          let f x : Nat = x in [f; f;]          @ let f = λx. (x : Nat) in [f; f]
          match l with | h :: _, 0 -> h | _ -> 1 @ match l with (h :: _, 0) -> h | _ -> 1
          x succ(y)                             @ x succ(y)
          x succ (y)                            @ x succ y
          x g(y)                                @ x g y
          λsucc. x succ(y)                      @ λsucc. x succ y
          (λsucc. 0) succ(y)                    @ (λsucc. 0) (succ(y))
          let fix = x fix(y) in x fix(y)        @ let fix = x (fix(y)) in x fix y
          let rec f = x pred(y) and pred = 0 in f @ let rec f = x pred y and pred = 0 in f
          λañó. λ名前. año'                      @ λañó. λ名前. año'
          """)
  void reads(String text, String printed) {
    assertThat(ExprParser.parse(text).toString()).isEqualTo(printed);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          if a then b       @ 12 @ expected 'else', found the end of the input
          let in = 1        @ 5  @ expected a name or a pattern, found 'in'
          fun x = x         @ 7  @ expected '->' or '.' before the function's body, found '='
          [1, 2             @ 6  @ expected ';' or ']', found the end of the input
          f x) y            @ 4  @ expected the end of the input, found ')'
          1 (* open         @ 3  @ expected *) to close this comment
          12ab              @ 3  @ expected a space or an operator after the numeral, found 'ab'
          f _               @ 3  @ expected an expression, found '_'
          (x : list a)      @ 6  @ expected a type, found 'list'; write List a, a list or [a]
          (x : List)        @ 6  @ List takes 1 type argument, but is given 0
          """)
  void rejects(String text, int column, String reason) {
    SyntaxException error = assertThrows(SyntaxException.class, () -> ExprParser.parse(text));
    assertThat(error.reason()).isEqualTo(reason);
    assertThat(error.column()).isEqualTo(column);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a -> b) -> List a -> List (a * b)",
        "(a * b) * c -> a * b * c",
        "Map (a -> b) Nat"
      })
  void typesReadBackInBothNotations(String text) {
    Term<TypeOp> type = TypeParser.type(text);
    assertThat(Types.format(type)).isEqualTo(text);
    assertThat(TypeParser.type(Types.unicode().print(type))).isEqualTo(type);
  }

  @Test
  void solvesTheTextbookEquations() {
    Substitution<TypeOp> mgu =
        Unifier.unify(
                TypeParser.equations("{(Nat→r)→(r→u) ≐ t→(s→s)→t}\nv × Nat → Nat = w -> Nat\n"))
            .orElseThrow();
    assertThat(Maps.transformValues(mgu.asMap(), Types.ascii()::print).toString())
        .isEqualTo("{t=Nat -> s -> s, r=s -> s, u=Nat -> s -> s, w=v * Nat}");
    assertThat(TypeParser.equations("a = List b\nc = Foo\nd = e. {}, {f = g, h = i}")).hasSize(5);
  }

  @Test
  void namesVariablesPastTheAlphabet() {
    Term<TypeOp> wide = Types.tuple(Stream.<Term<TypeOp>>generate(Var::fresh).limit(28).toList());
    assertThat(Types.format(wide)).endsWith("y * z * a1 * b1");
  }

  @Test
  void equalityIsStructuralAndIncludesSpans() {
    assertThat(ExprParser.parse("let x = [1] in x + 1"))
        .isEqualTo(ExprParser.parse("let x = [1] in x + 1"));
    for (String other :
        List.of("let x = [1] in x - 1", "let x = [2] in x + 1", "let x = [1] in x +  1")) {
      assertThat(ExprParser.parse("let x = [1] in x + 1")).isNotEqualTo(ExprParser.parse(other));
    }
  }

  @Property(seed = "7", tries = 3000)
  void aMutatedTextGivesAValueOrAnErrorWithAPosition(@ForAll Random random) {
    List<String> bits =
        List.of(
            "(", ")", "[", "]", "(*", "*)", "::", ":", ";;", ";", ",", "λ", "'", "_", "|", "=",
            "->", " let ", " in ", " rec ", "List", "{", "}", "\n", "\0", "\uD83D", "9");
    boolean types = random.nextInt(4) == 0;
    StringBuilder text =
        new StringBuilder(
            types
                ? "{List (a * Nat) -> 'b = Map k _, c ≐ d}"
                : new Programs(random, false, 0).any());
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + random.nextInt(3),
          random.nextBoolean() ? "" : bits.get(random.nextInt(bits.size())));
    }
    try {
      if (types) {
        TypeParser.equations(text.toString());
      } else if (Inferring.infer(text.toString()) instanceof Inference.IllTyped ill) {
        ill.errors()
            .forEach(error -> assertThat(error.explain(Source.of(text.toString()))).contains("^"));
      }
    } catch (SyntaxException e) {
      assertThat(e.offset()).isAtMost(text.length());
      assertThat(e).hasMessageThat().contains("^");
    }
  }
}
