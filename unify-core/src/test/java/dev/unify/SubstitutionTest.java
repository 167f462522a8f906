package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.distinctNodes;
import static dev.unify.Fixtures.doubling;
import static dev.unify.Fixtures.subst;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static dev.unify.Fixtures.wide;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SubstitutionTest {
  @Test
  void aRenamingIsAppliedAtOnce() {
    Substitution<String> swap = subst("X = Y, Y = X");
    assertThat(swap.apply(t("f(X, Y, Z)"))).isEqualTo(t("f(Y, X, Z)"));
    assertThat(swap.isIdempotent()).isFalse();
    assertThat(swap.andThen(swap)).isEqualTo(Substitution.empty());
  }

  @Test
  void whatDoesNotChangeIsKept() {
    App<String> term = (App<String>) t("f(g(Y), X)");
    assertThat(((App<String>) subst("X = a").apply(term)).arg(0)).isSameInstanceAs(term.arg(0));
    assertThat(distinctNodes(subst("X = a").apply(doubling(90, v("X"))))).isEqualTo(91);
  }

  @Test
  void restrictKeepsTheOrder() {
    assertThat(subst("X = a, Y = b, Z = c").restrict(List.of(v("Z"), v("X"), v("W"))).toString())
        .isEqualTo("{X = a, Z = c}");
  }

  @Test
  void theMapIsAnUnmodifiableView() {
    Map<Var<String>, Term<String>> map = subst("X = a, Y = f(Z), W = W").asMap();
    Map<Var<String>, Term<String>> expected = Map.of(v("X"), t("a"), v("Y"), t("f(Z)"));
    assertThat(map.equals(expected)).isTrue();
    assertThat(map.hashCode()).isEqualTo(expected.hashCode());
    assertThat(map.equals(Map.of(v("X"), t("a"), v("Y"), t("b")))).isFalse();
    assertThat(map.equals(Map.of(v("X"), t("a"), v("Z"), t("f(Z)")))).isFalse();
    assertThat(map.equals(Map.of(v("X"), t("a")))).isFalse();
    assertThat(map.containsKey(v("X"))).isTrue();
    assertThat(map.containsKey(v("W"))).isFalse();
    assertThat(map.toString()).isEqualTo("{X = a, Y = f(Z)}");
    assertThrows(UnsupportedOperationException.class, map::clear);
  }

  @Test
  void equalityIgnoresOrder() {
    assertThat(subst("X = a, Y = b")).isEqualTo(subst("Y = b, X = a"));
    assertThat(subst("X = a, Y = b").hashCode()).isEqualTo(subst("Y = b, X = a").hashCode());
    assertThat(List.of(subst("X = b"), subst("Y = a"), subst("X = a, Y = b")))
        .doesNotContain(subst("X = a"));
  }

  @Test
  void toStringIsCutOff() {
    Function<Integer, String> text =
        n -> Unifier.unify(wide(n, i -> v("X" + i)), wide(n, i -> t("a"))).orElseThrow().toString();
    assertThat(text.apply(50)).endsWith("X49 = a}");
    assertThat(text.apply(51)).endsWith("X49 = a, ...}");
  }

  @Test
  void aMapByIdentityCannotBindANameTwice() {
    IdentityHashMap<Var<String>, Term<String>> map = new IdentityHashMap<>();
    map.put(Var.named("X"), Fixtures.t("a"));
    map.put(Var.named("X"), Fixtures.t("b"));
    assertThat(assertThrows(IllegalArgumentException.class, () -> Substitution.of(map)))
        .hasMessageThat()
        .isEqualTo("X is bound twice");
  }
}
