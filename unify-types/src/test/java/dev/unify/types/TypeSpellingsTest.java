package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.syntax.Source;
import dev.unify.syntax.Span;
import dev.unify.syntax.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypeSpellingsTest {
  private final List<Source.Label> warnings = new ArrayList<>();
  private final List<Equation<TypeOp>> disequalities = new ArrayList<>();

  private List<Equation<TypeOp>> read(String text, String... variables) {
    return TypeParser.equations(text, Set.of(variables), warnings::add, disequalities::add);
  }

  private static String shown(List<Equation<TypeOp>> equations) {
    return equations.stream()
        .map(e -> Types.ascii().print(e.left()) + " = " + Types.ascii().print(e.right()))
        .collect(joining("; "));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          int -> bool                 @ Nat -> Bool
          'a list list                @ List (List a)
          a * b list -> (a * b) list  @ a * List b -> List (a * b)
          Nat list                    @ List Nat
          Map k v list                @ List (Map k v)
          [[a] -> b]                  @ List (List a -> b)
          Map [a] (b, c)              @ Map (List a) (b * c)
          (a, (b, c), d -> e)         @ a * (b * c) * (d -> e)
          t₁ -> t₂₃                   @ t₁ -> t₂₃
          """)
  void readsTheUsualSpellings(String text, String printed) {
    assertThat(Types.ascii().print(TypeParser.type(text))).isEqualTo(printed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"string", "char", "float", "unit"})
  void aBasicTypeIsNoVariableUnlessQuoted(String name) {
    assertThat(TypeParser.type(name).isGround()).isTrue();
    assertThat(TypeParser.type("'" + name)).isEqualTo(Var.named(name));
    assertThat(Inferring.typeOf("fun (x : " + name + ") -> x")).isEqualTo(name + " -> " + name);
    assertThat(Inferring.typeOf("fun (x : " + name + ") -> x + 1")).isEqualTo("MISMATCH");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MGU {s .= Nat, t =.= [s]}",
        "mgu({s ?= Nat, t =? [s]}).",
        "MGU(s≟Nat, t≐[s])",
        "MGU (s) = Nat\nt = s list",
        "MGU\ns=?Nat\nt.=[s]",
        "?- s = Nat, t = [s]."
      })
  void readsTheUsualSignsAndTitles(String text) {
    assertThat(shown(read(text))).isEqualTo("s = Nat; t = List s");
  }

  @Test
  void aTitleWithNothingAfterItIsAType() {
    assertThat(shown(read("mgu = MGU"))).isEqualTo("mgu = MGU");
  }

  @Test
  void aTitleThatIsUsedAgainIsAConstructor() {
    assertThat(shown(read("MGU a = MGU b"))).isEqualTo("MGU a = MGU b");
    assertThat(shown(read("Mgu (a) = t, t = Mgu Nat"))).isEqualTo("Mgu a = t; t = Mgu Nat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MGU {a = MGU b}", "MGU (a = MGU b)", "MGU\na = MGU b", "mgu a = MGU b"})
  void aTitleThatCannotBeAConstructorStaysATitle(String text) {
    assertThat(shown(read(text))).isEqualTo("a = MGU b");
  }

  @Test
  void readsDisequalitiesOnlyWhenAsked() {
    assertThat(shown(read("dif(a, [b]), a = dif, b ≠ Nat, dif c (a * b)"))).isEqualTo("a = dif");
    assertThat(shown(disequalities)).isEqualTo("a = List b; b = Nat; c = a * b");
    assertThrows(SyntaxException.class, () -> TypeParser.equations("a ≠ b"));
    assertThat(assertThrows(SyntaxException.class, () -> read("a \\= b")).reason())
        .contains("dif(S, T)");
  }

  @Test
  void warnsOnceForEachLetterThatLooksLikeAVariable() {
    assertThat(read("X1 -> X2 = Tree T -> F Nat").get(0).left().isGround()).isTrue();
    assertThat(warnings)
        .containsExactly(
            new Source.Label(
                new Span(0, 2),
                "`X1` is read as a type constant; for a type variable, write it in lower case, or give --variables=X"),
            new Source.Label(
                new Span(16, 17),
                "`T` is read as a type constant; for a type variable, write it in lower case, or give --variables=T"));
  }

  @Test
  void aDeclaredLetterIsAVariableWithAnyIndex() {
    Term<TypeOp> left = read("X * X1 * X₂ * X' * X_3 * Xs * Tree = a", "X", "T").get(0).left();
    assertThat(left.variables().toString()).isEqualTo("[X, X1, X₂, X', X_3]");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UNIFY((a, b) -> c, real), d ~ Nat",
        "unify((a, b) -> c, real)\nUnify(d, int).",
        "Unify {(a, b) -> c = real, d = Nat}",
        "{((a, b) -> c = real), ((d ~ Nat))}",
        "mgu((a * b) -> c ~ real, (d)\n = Nat)"
      })
  void readsTheWaysThatTextbooksPoseAProblem(String text) {
    List<Equation<TypeOp>> read = TypeParser.equations(text);
    assertThat(read.toString())
        .isEqualTo(TypeParser.equations("a * b -> c = real, d = Nat").toString());
    assertThat(read.get(0).right().isGround()).isTrue();
  }
}
