package dev.unify.cost;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.cost.Cost.assertConstant;
import static dev.unify.cost.Cost.assertLinear;
import static dev.unify.cost.Op.app;
import static dev.unify.cost.Op.many;
import static dev.unify.cost.SolverCostTest.holds;
import static dev.unify.cost.SolverCostTest.newSolver;

import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Outcome;
import dev.unify.Result;
import dev.unify.Solver;
import dev.unify.Unifier;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The costs that the Javadoc of {@link Failure} states. */
class FailureCostTest {
  private static int explain(Failure<Op> failure) {
    assertThat(failure.message()).isNotEmpty();
    assertThat(failure.wholeLeft().equals(failure.wholeRight())).isFalse();
    assertThat(failure.enclosing()).hasSize(failure.path().size());
    assertThat(failure.reason(Object.class).isPresent()).isTrue();
    return failure.conflict().size();
  }

  private static Failure<Op> failureOf(List<Equation<Op>> equations) {
    return ((Result.NoSolution<Op>) Unifier.unify(equations)).failure();
  }

  @ParameterizedTest
  @EnumSource
  void aClashInsideALargeTerm(Shape shape) {
    assertLinear(
        n -> {
          List<Equation<Op>> equations =
              List.of(
                  Equation.of(Var.named("X0"), app("b")),
                  Equation.of(shape.open(n), shape.ground(n)));
          return () -> bothEnginesBlameTwo(equations);
        });
  }

  @ParameterizedTest
  @EnumSource
  void aCycleThroughALargeTerm(Shape shape) {
    assertLinear(
        n -> {
          List<Equation<Op>> equations =
              List.of(
                  Equation.of(Var.named("Y"), shape.open(n)),
                  Equation.of(Var.named("X0"), Var.named("Y")));
          return () -> bothEnginesBlameTwo(equations);
        });
  }

  @ParameterizedTest
  @EnumSource
  void anEscapeFromALargeTerm(Shape shape) {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          Var<Op> outer = solver.fresh();
          return () -> {
            assertThat(
                    explain(
                        solver
                            .inLevel(
                                () ->
                                    solver.unify(
                                        outer,
                                        shape.of(
                                            n, i -> i == 0 ? solver.rigid("r") : solver.fresh())))
                            .failure()))
                .isEqualTo(1);
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void aSolversFailureKnowsItsKindAndItsEquation(Shape shape) {
    assertConstant(
        n -> {
          Solver<Op> solver = newSolver();
          holds(solver.unify(shape.open(n), shape.ground(n)));
          Equation<Op> clash = Equation.of(app("g", shape.open(n)), app("h", shape.ground(n)));
          return () -> {
            Failure<Op> failure = solver.unify(clash).failure();
            assertThat(failure.kind()).isEqualTo(Failure.Kind.CLASH);
            assertThat(failure.equation()).isSameInstanceAs(clash);
          };
        });
  }

  @Test
  void aConflictOfEveryEquation() {
    assertLinear(
        n -> {
          List<Equation<Op>> links =
              new ArrayList<>(
                  many(
                      n, i -> Equation.of(Var.named("X" + (i + 1)), app("g", Var.named("X" + i)))));
          Collections.shuffle(links, new Random(1));
          links.add(Equation.of(Var.named("X0"), Var.named("X" + n)));
          return () -> {
            assertThat(explain(failureOf(links))).isEqualTo(n + 1);
          };
        });
  }

  /** The ways in which a definition goes wrong. */
  enum Mistake {
    CLASH,
    CYCLE,
    NO_INSTANCE,
    REJECTION,
    ESCAPE,
    IN_A_BRANCH,
    AFTER_MOVING_OUT;

    Failure<Op> makeIn(Solver<Op> solver) {
      Var<Op> x = solver.fresh();
      Var<Op> y = solver.fresh();
      Var<Op> rigid = solver.rigid("r");
      holds(solver.unify(x, app("g", y)));
      try (Solver.Level level = solver.enterLevel()) {
        Outcome<Op> last =
            switch (this) {
              case CLASH -> solver.unify(x, app("a"));
              case CYCLE -> solver.unify(y, x);
              case NO_INSTANCE -> {
                holds(solver.require(app("eq", x), level));
                yield solver.unify(y, app("b"));
              }
              case REJECTION -> {
                holds(solver.whenKnown(y, List.of(), level, head -> solver.reject("no")));
                yield solver.unify(y, app("a"));
              }
              case ESCAPE -> solver.unify(x, app("g", solver.rigid("inner")));
              case IN_A_BRANCH -> {
                holds(solver.assumeEqual(rigid, app("a"), level));
                yield solver.unify(x, rigid);
              }
              case AFTER_MOVING_OUT -> {
                Var<Op> inner = solver.fresh();
                holds(solver.unify(y, app("g", inner)));
                holds(solver.assume(app("eq", app("h", solver.rigid("inner"))), level));
                yield solver.require(app("eq", app("h", inner)), level);
              }
            };
        return last.failure();
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void explainingManyFailuresAtOnceOrAtTheEnd(Mistake mistake) {
    Consumer<Failure<Op>> explain =
        failure ->
            assertThat(
                    List.of(failure.message(), failure.wholeLeft(), failure.conflict()).toString())
                .isNotEmpty();
    assertLinear(
        n ->
            () -> {
              Solver<Op> solver = newSolver();
              IntStream.range(0, n).forEach(i -> explain.accept(mistake.makeIn(solver)));
            });
    assertLinear(
        n ->
            () -> {
              Solver<Op> solver = newSolver();
              Op.<Failure<Op>>many(n, i -> mistake.makeIn(solver)).forEach(explain);
            });
  }

  private static void bothEnginesBlameTwo(List<Equation<Op>> equations) {
    assertThat(explain(failureOf(equations))).isEqualTo(2);
    assertThat(explain(newSolver().unifyAll(equations).failure())).isEqualTo(2);
  }
}
