package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.failureOf;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import com.google.common.collect.Iterables;
import dev.unify.testing.Problem;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConflictTest extends Generated {
  private static void check(List<Equation<String>> plain) {
    List<Equation<String>> equations =
        IntStream.range(0, plain.size()).mapToObj(i -> plain.get(i).withOrigin(i)).toList();
    Outcome<String> outcome = new Solver<String>().unifyAll(equations);
    assertThat(outcome.succeeded()).isEqualTo(Unifier.unify(equations).isFinished());
    if (outcome.succeeded()) {
      return;
    }
    assertThat(outcome.failure().kind()).isEqualTo(failureOf(equations).kind());
    for (Failure<String> failure : List.of(failureOf(equations), outcome.failure())) {
      Oracles.assertMinimalConflict(failure.conflict());
      assertThat(equations).containsAtLeastElementsIn(failure.conflict()).inOrder();
      assertThat(Iterables.getLast(failure.conflict())).isSameInstanceAs(failure.equation());
    }
  }

  @Property(seed = "20", tries = 400)
  void plannedConflictsAreMinimal(@ForAll("problems") Problem<String> problem) {
    check(problem.equations());
  }

  @Property(seed = "21", tries = 600)
  void unplannedConflictsAreMinimal(@ForAll("unplanned") List<Equation<String>> equations) {
    check(equations);
  }

  @Test
  void aConflictIsStillRightAfterTheSolverMovesOn() {
    Solver<String> solver = new Solver<>();
    List<Equation<String>> equations = eqs("X = f(Y), Z = c, Y = a, X = f(b)");
    Solver.Snapshot start = solver.snapshot();
    assertThat(solver.unifyAll(equations.subList(0, 3)).succeeded()).isTrue();
    Failure<String> failure = solver.unify(equations.get(3)).failure();
    solver.rollback(start);
    assertThat(solver.unifyAll(eqs("Y = b, X = f(b)")).succeeded()).isTrue();
    assertThat(failure.conflict())
        .containsExactly(equations.get(0), equations.get(2), equations.get(3));
    assertThat(failure.message()).isEqualTo("cannot unify a with b");
  }

  /** The solver recurses to some depth, and goes on from frames below it. */
  @Test
  void aPathIsRightAtEveryDepthAndAfterACycle() {
    for (int depth = 0; depth < 100; depth++) {
      List<Integer> down = Collections.nCopies(depth, 0);
      Term<String> left = SIG.app("f", deep(depth, v("X")), deep(depth, t("a")));
      Failure<String> cycle =
          new Solver<String>()
              .unify(left, SIG.app("f", deep(depth, t("g(X)")), deep(depth, t("a"))))
              .failure();
      Failure<String> clash =
          new Solver<String>()
              .unify(left, SIG.app("f", deep(depth, t("g(X)")), deep(depth, t("b"))))
              .failure();

      assertThat(cycle.path())
          .containsExactlyElementsIn(Iterables.concat(List.of(0), down))
          .inOrder();
      assertThat(clash.path())
          .containsExactlyElementsIn(Iterables.concat(List.of(1), down))
          .inOrder();
    }
  }

  @Test
  void toUnifierAnAssumedEqualityIsAnEquationLikeAnyOther() {
    Equation<String> equality =
        new Solver<String>().assumeEqual(t("X"), t("a"), "branch").failure().equation();
    Equation<String> link = Equation.of(t("X"), t("Y"));
    Equation<String> other = Equation.of(t("Y"), t("b"));
    assertThat(failureOf(List.of(link, equality, other)).conflict())
        .containsExactly(link, equality, other)
        .inOrder();
    assertThat(failureOf(List.of(other, link, equality)).equation()).isSameInstanceAs(equality);
  }

  @Test
  void toUnifierAConstraintHasEqualSides() {
    Equation<String> constraint =
        new Solver<String>().require(t("eq(X)"), "use").failure().equation();
    List<Equation<String>> clash = eqs("X = a, X = b");
    assertThat(failureOf(List.of(constraint, clash.get(0), clash.get(1))).conflict())
        .isEqualTo(clash);
  }
}
