package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.collidingNames;
import static dev.unify.Fixtures.distinctNodes;
import static dev.unify.Fixtures.doubling;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import dev.unify.internal.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TermTest {
  record Fields(List<String> labels) {}

  @Test
  void equalityIsStructural() {
    assertThat(t("f(X, g(a))")).isEqualTo(t("f(X, g(a))"));
    assertThat(t("f(X, g(a))").hashCode()).isEqualTo(t("f(X, g(a))").hashCode());
    List<Term<String>> different =
        Stream.of("X", "Y", "'X'", "f(X)", "f(Y)", "f(X, Y)", "f(Y, X)", "g(X)", "f(a)", "_", "_")
            .map(Fixtures::t)
            .toList();
    assertThat(different).containsNoDuplicates();
    assertThat(Lists.transform(different, Term::hashCode)).containsNoDuplicates();
    assertThat(doubling(200, t("f(a, 'Aa')"))).isNotEqualTo(doubling(200, t("f(a, 'BB')")));
    assertThat(doubling(200, t("a"))).isEqualTo(doubling(200, t("a")));
  }

  @Test
  void namesMadeByCountingSpreadOverATableAtAnyStride() {
    for (int stride : List.of(1, 10, 1000, 1024, 65_536)) {
      long buckets =
          IntStream.range(0, 4096)
              .map(i -> Nodes.hash(v("t" + i * stride)) & 4095)
              .distinct()
              .count();
      assertThat(buckets).isGreaterThan(2000);
    }
    assertThat(
            Stream.of("t1", "t01", "t001", "t0001", "u1", "1", "t")
                .map(n -> Nodes.hash(v(n)))
                .toList())
        .containsNoDuplicates();
  }

  @Test
  void everyArityKeepsItsArgumentsAndClashesWithTheOthers() {
    for (int arity = 0; arity < 8; arity++) {
      List<Term<String>> args = IntStream.range(0, arity).mapToObj(i -> t("X" + i)).toList();
      App<String> app = SIG.app("w", args);
      assertThat(app.args()).isEqualTo(args);
      assertThrows(IndexOutOfBoundsException.class, () -> app.arg(-1));
      assertThrows(IndexOutOfBoundsException.class, () -> app.arg(args.size()));
      for (int other = 0; other < 8; other++) {
        assertThat(Unifier.unifiable(app, Fixtures.wide(other, i -> t("a"))))
            .isEqualTo(arity == other);
      }
    }
  }

  @Test
  void namesThatShareAStringHashDoNotShareAHash() {
    assertThat(collidingNames(8).stream().map(name -> v(name).hashCode()).toList())
        .containsNoDuplicates();
  }

  @Test
  void aFreshVariableEqualsOnlyItself() {
    assertThat(Var.fresh("X")).isNotEqualTo(Var.named("X"));
    assertThat(Var.named("X")).isNotEqualTo(Var.fresh("X"));
    assertThat(Var.fresh("X").name()).isEqualTo("X");
    assertThat(Var.fresh().name()).isEqualTo("_");
    assertThrows(IllegalArgumentException.class, () -> Var.named(""));
  }

  @Test
  void anOperatorCanCarryData() {
    Signature<Fields> sig = Signature.of(op -> op.labels().size());
    Term<Fields> x = sig.app(new Fields(List.of("x")), Var.named("A"));
    assertThat(Unifier.unifiable(x, sig.app(new Fields(List.of("x")), Var.named("B")))).isTrue();
    assertThat(Unifier.unifiable(x, sig.app(new Fields(List.of("y")), Var.named("B")))).isFalse();
  }

  @Test
  void badArgumentsAreRefusedAtConstruction() {
    Signature<String> binary = Signature.of(op -> 2);
    assertThat(assertThrows(IllegalArgumentException.class, () -> binary.app("f", t("a"))))
        .hasMessageThat()
        .isEqualTo("f has arity 2, but was given 1");
    assertThat(assertThrows(NullPointerException.class, () -> binary.app("f", t("a"), null)))
        .hasMessageThat()
        .isEqualTo("argument 1 of f is null");
  }

  @Test
  void anApplicationIsImmutable() {
    List<Term<String>> args = new ArrayList<>(List.of(t("a"), t("b")));
    App<String> app = SIG.app("f", args);
    args.clear();
    assertThat(app.args()).containsExactly(t("a"), t("b")).inOrder();
    assertThrows(UnsupportedOperationException.class, () -> app.args().set(0, t("c")));
  }

  @Test
  void variablesComeInOrderOfAppearance() {
    assertThat(t("f(Z, g(A, Z), M)").variables()).containsExactly(v("Z"), v("A"), v("M")).inOrder();
    assertThat(t("f(a, g(X))").isGround()).isFalse();
    assertThat(t("f(a, g(b))").isGround()).isTrue();
  }

  @Test
  void aFoldSeesEachDistinctNodeOnce() {
    assertThat(distinctNodes(doubling(100, v("X")))).isEqualTo(101);
    assertThat(t("f(X, g(a))").<String>fold(Var::name, (op, args) -> op + args))
        .isEqualTo("f[X, g[a[]]]");
  }

  @Test
  void anEquationCarriesItsOrigin() {
    Equation<String> plain = Equation.of(t("X"), t("f(a)"));
    assertThat(plain.withOrigin(7).origin(Integer.class)).hasValue(7);
    assertThat(plain.withOrigin(7).origin(String.class)).isEmpty();
    assertThat(plain.origin(Object.class)).isEmpty();
    assertThat(plain.toString()).isEqualTo("X = f(a)");
    assertThat(plain).isEqualTo(Equation.of(t("X"), t("f(a)")));
    assertThat(plain.hashCode()).isEqualTo(Equation.of(t("X"), t("f(a)")).hashCode());
    assertThat(
            List.of(
                plain.withOrigin(7), Equation.of(t("Y"), t("f(a)")), Equation.of(t("X"), t("a"))))
        .doesNotContain(plain);
  }

  @Test
  void aLabelIsReadOnceAndOnlyWhenAskedFor() {
    StringBuilder label = new StringBuilder("early");
    Var<String> variable = Var.labelled(label);
    label.replace(0, label.length(), "first");
    assertThat(variable.name()).isEqualTo("first");
    label.append(" and later");
    assertThat(variable.name()).isEqualTo("first");
    assertThat(variable).isNotEqualTo(Var.labelled(label));
    assertThat(Var.labelled("").name()).isEqualTo("_");
  }

  @Test
  void aHashCoversEveryArgument() {
    assertThat(t("f(a, b, c)").hashCode()).isNotEqualTo(t("f(a, b, d)").hashCode());
  }

  @Test
  void anArityIsCheckedAlsoPastTwoArguments() {
    Signature<String> binary = Signature.of(op -> 2);
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> binary.app("f", t("a"), t("a"), t("a"))))
        .hasMessageThat()
        .isEqualTo("f has arity 2, but was given 3");
  }
}
