package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.failureOf;

import com.google.common.collect.Iterables;
import dev.unify.testing.Problem;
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
}
