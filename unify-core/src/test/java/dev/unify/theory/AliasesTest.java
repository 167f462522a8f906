package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.unify.Equation;
import dev.unify.Outcome;
import dev.unify.Result;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AliasesTest extends Solving {
  @Property(seed = "1", tries = 3000)
  void agreeWithExpandingFirst(@ForAll long seed) {
    List<Equation<String>> equations =
        randomEquations(new Random(seed), "g/1", "f/2", "id/1", "twice/1", "tagged/2", "name/0");
    Solver<String> aliased = new Solver<>(Samples.ALIASES);
    Outcome<String> outcome = aliased.unifyAll(equations);
    Result<String> expected =
        Unifier.unify(
            Lists.transform(
                equations,
                e -> Equation.of(Samples.expanded(e.left()), Samples.expanded(e.right()))));
    if (expected instanceof Result.NoSolution<String> none) {
      assertThat(outcome.failure().kind()).isEqualTo(none.failure().kind());
    } else {
      assertThat(Maps.transformValues(aliased.substitution().asMap(), Samples::expanded))
          .isEqualTo(expected.orElseThrow().asMap());
    }
    expectBothVerdicts(outcome.succeeded());
  }

  @Test
  void anUnusedParameterDoesNotMatter() {
    assertThat(add("A = id(A), tagged(a, b) = tagged(a, c), B = tagged(a, B)"))
        .isEqualTo("success");
    assertThat(add("C = tagged(a, D), D = h(C)")).isEqualTo("success");
    assertThat(resolved("all(A, B, D)")).isEqualTo("all(A, g(a), h(g(a)))");
  }

  @Test
  void anUnusedParameterNeitherEscapesNorIsLowered() {
    Term<String> inner =
        solver.inLevel(
            () -> {
              Var<String> unused = solver.fresh();
              succeeds(
                  solver.unify(
                      v("Outer"),
                      SIG.app("tagged", t("a"), SIG.app("h", unused, solver.rigid("r")))));
              return unused;
            });
    assertThat(solver.generalize(inner).variables()).hasSize(1);
  }

  @Test
  void answersAndMessagesKeepTheAlias() {
    assertThat(add("X = twice(Y), Y = name")).isEqualTo("success");
    assertThat(resolved("X")).isEqualTo("twice(name)");
    assertThat(solver.head(t("X"))).isEqualTo(t("f(Y, Y)"));
    assertThat(add("Y = b")).isEqualTo("cannot unify name with b");
    assertThat(add("X = f(a, b)"))
        .isEqualTo("cannot unify twice(name) with f(a, b): cannot unify name with b");
    assertThat(outcome("h(X) = h(twice(b))").failure().path()).containsExactly(0, 0);
  }

  @Test
  void aCallbackSeesThroughAnAlias() {
    succeeds(solver.whenKnown(t("id(X)"), List.of(), "wait", head -> solver.reject("saw " + head)));
    assertThat(add("X = id(Y)")).isEqualTo("success");
    assertThat(add("Y = name")).isEqualTo("saw a");
    assertThat(blamed(outcome("Y = name")))
        .containsExactly("X = id(Y)", "Y = name", "wait")
        .inOrder();
  }

  @Test
  void anAliasForItselfIsAnErrorThatLeavesNoTrace() {
    assertThat(assertThrows(IllegalStateException.class, () -> add("h(X, loop) = h(a, b)")))
        .hasMessageThat()
        .isEqualTo("the theory does not end: it passed the limit of 1,000,096 steps at loop");
    assertThat(solver.substitution().asMap()).isEmpty();
  }
}
