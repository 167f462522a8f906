package dev.unify.cost;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.cost.Cost.assertConstant;
import static dev.unify.cost.Cost.assertLinear;
import static dev.unify.cost.Op.app;
import static dev.unify.cost.Op.many;

import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Outcome;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.match.Matching;
import dev.unify.theory.Classes;
import dev.unify.theory.NoInstance;
import dev.unify.theory.Theories;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The costs that the Javadoc of {@link Solver} and of the theories states. */
class SolverCostTest {
  static final Classes<Op> CLASSES =
      Classes.<Op>builder()
          .declare(app("eq", Var.named("A")), List.of())
          .instance(app("eq", app("a")), List.of(), "a")
          .instance(app("eq", app("g", Var.named("A"))), List.of(app("eq", Var.named("A"))), "g")
          .instance(
              app("eq", app("f", Var.named("A"), Var.named("B"))),
              List.of(app("eq", Var.named("A")), app("eq", Var.named("B"))),
              "f")
          .instance(app("eq", app("box", Var.named("A"))), List.of(), "box")
          .build();

  /** With the theories of a real compiler. */
  static Solver<Op> newSolver() {
    return new Solver<>(
        Theories.<Op>aliases(app -> app.op().name().equals("id") ? app.arg(0) : null)
            .and(Theories.rows(op -> op.name().startsWith("x")))
            .and(Theories.wildcard(new Op("error")))
            .and(Theories.recursion(op -> op.name().equals("mu")))
            .and(Theories.disequality(new Op("dif")))
            .and(CLASSES));
  }

  static void holds(Outcome<Op> outcome) {
    assertThat(outcome.succeeded()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void unifyingResolvingAndRollingBack(Shape shape) {
    assertLinear(
        n -> {
          Term<Op> open = shape.open(n);
          Term<Op> ground = shape.ground(n);
          Solver<Op> solver = newSolver();
          return () -> {
            Solver.Snapshot start = solver.snapshot();
            holds(solver.unify(open, ground));
            assertThat(solver.resolve(open).isGround()).isTrue();
            assertThat(solver.resolveAll(many(n, i -> app("g", open)))).hasSize(n);
            assertThat(solver.substitution().asMap().size()).isEqualTo(open.variables().size());
            solver.rollback(start);
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void equatingTheSameLargeTermsAgain(Shape shape) {
    assertLinear(
        n -> {
          Term<Op> open = shape.open(n);
          Term<Op> ground = shape.ground(n);
          Solver<Op> solver = newSolver();
          return () -> {
            for (int i = 0; i < n; i++) {
              holds(solver.unify(open, ground));
            }
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void bindingManyVariablesToOneLargeTerm(Shape shape) {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          Term<Op> type = solver.inLevel(() -> shape.of(n, i -> solver.fresh()));
          return () -> {
            for (int i = 0; i < n; i++) {
              holds(solver.unify(solver.fresh(), app("g", type)));
            }
            assertThat(solver.substitution().asMap()).hasSize(n);
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void aCycle(Shape shape) {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          Var<Op> self = solver.fresh();
          Term<Op> body = app("mu", shape.of(n, i -> self));
          return () -> {
            holds(solver.unify(self, body));
            assertThat(solver.cycles(self)).hasSize(1);
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void generalizingAndInstantiating(Shape shape) {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          Term<Op> type = solver.inLevel(() -> shape.of(n, i -> solver.fresh()));
          return () -> {
            Scheme<Op> scheme = solver.resolve(solver.generalize(type));
            assertThat(Matching.isVariant(solver.instantiate(scheme), type)).isTrue();
            holds(solver.instantiate(scheme, "use").outcome());
            assertThat(solver.instantiateRigid(scheme, "annotation").typeArguments())
                .hasSize(scheme.variables().size());
            assertThat(CLASSES.ambiguous(scheme)).isEmpty();
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void manyLetsOverOneOuterType(Shape shape) {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          var unused = solver.enterLevel();
          Term<Op> outer = shape.of(n, i -> solver.fresh());
          return () -> {
            for (int i = 0; i < n; i++) {
              Scheme<Op> scheme =
                  solver.generalize(solver.inLevel(() -> app("f", outer, solver.fresh())));
              holds(solver.instantiate(scheme, "use").outcome());
              assertThat(
                      solver
                          .keepMonomorphic(solver.inLevel(() -> app("f", outer, solver.fresh())))
                          .size())
                  .isEqualTo(0);
            }
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void manyOutermostLetsOverOneType(Shape shape) {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          Term<Op> outer = shape.of(n, i -> solver.fresh());
          return () -> {
            for (int i = 0; i < n; i++) {
              assertThat(
                      solver
                          .generalize(solver.inLevel(() -> app("f", outer, solver.fresh())))
                          .size())
                  .isEqualTo(2);
            }
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void aGroupOverOneMonomorphicType(Shape shape) {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          Term<Op> outer = shape.of(n, i -> solver.fresh());
          List<Term<Op>> group =
              solver.inLevel(() -> many(n, i -> app("f", outer, solver.fresh())));
          return () -> {
            assertThat(solver.generalizeAll(group)).hasSize(n);
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void aConstraintOnALargeTerm(Shape shape) {
    assertLinear(
        n -> {
          Term<Op> open = shape.open(n);
          Term<Op> ground = shape.ground(n);
          Solver<Op> solver = newSolver();
          return () -> {
            holds(solver.require(app("dif", open, shape.of(n, i -> app("b"))), "use"));
            assertThat(solver.constraints()).hasSize(1);
            assertThat(solver.constraintsOn(Var.named("X0"))).hasSize(1);
            holds(solver.unify(open, ground));
            assertThat(solver.constraints()).isEmpty();
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void anAssumptionOnALargeTerm(Shape shape) {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          List<Var<Op>> rigid = many(n, i -> solver.rigid("r"));
          Term<Op> given = app("eq", app("h", shape.of(n, rigid::get)));
          Term<Op> goal = app("eq", app("h", shape.of(n, rigid::get)));
          return () -> {
            holds(solver.assume(given, "given"));
            holds(solver.require(goal, "use"));
            assertThat(CLASSES.evidence(solver, goal, List.of(given)).isPresent()).isTrue();
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void anEqualityAndTheEquationsThatWaitUnderIt(Shape shape) {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          Term<Op> rigid = shape.of(n, i -> solver.rigid("r"));
          List<Var<Op>> outer = many(n, i -> solver.fresh());
          Term<Op> ground = shape.ground(n);
          return () -> {
            try (Solver.Level branch = solver.enterLevel()) {
              holds(solver.assumeEqual(rigid, ground, branch));
              outer.forEach(x -> holds(solver.unify(x, rigid)));
            }
            assertThat(solver.waitingEquations()).hasSize(n);
            holds(solver.unify(outer.get(0), ground));
          };
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"DEEP", "SHARED", "COPIED"})
  void aGoalAndItsEvidence(Shape shape) {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          Term<Op> goal = app("eq", shape.ground(n));
          return () -> {
            holds(solver.require(goal, "use"));
            assertThat(CLASSES.evidence(solver, goal, List.of()).isPresent()).isTrue();
          };
        });
  }

  @Test
  void aDeepGoalThatFails() {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          Term<Op> goal = app("eq", Shape.DEEP.of(n, i -> app(i == 0 ? "b" : "a")));
          return () -> {
            assertThat(
                    solver
                        .require(goal, "use")
                        .failure()
                        .reason(NoInstance.class)
                        .orElseThrow()
                        .neededBy())
                .hasSize(n - 1);
          };
        });
  }

  @Test
  void rowsInOppositeOrders() {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          Term<Op> up =
              Stream.iterate(0, i -> i + 1)
                  .limit(n)
                  .<Term<Op>>reduce(
                      solver.fresh(), (rest, i) -> app("x" + i, solver.fresh(), rest), (a, b) -> a);
          Term<Op> down =
              Stream.iterate(n - 1, i -> i - 1)
                  .limit(n)
                  .<Term<Op>>reduce(
                      app("nil"), (rest, i) -> app("x" + i, app("a"), rest), (a, b) -> a);
          return () -> {
            holds(solver.unify(up, down));
            assertThat(solver.require(app("xNone", solver.fresh(), up), "read").failure().message())
                .startsWith("no field xNone");
          };
        });
  }

  @Test
  void listingWhatWaits() {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          addWaitingVariables(solver, n);
          return () -> {
            assertThat(solver.constraints()).hasSize(n);
            assertThat(solver.waiting()).hasSize(n);
          };
        });
  }

  @Test
  void aQuestionDoesNotPayForTheProgram() {
    assertConstant(
        n -> {
          Solver<Op> solver = newSolver();
          List<Var<Op>> variables = addWaitingVariables(solver, n);
          return () -> {
            Solver.Snapshot start = solver.snapshot();
            assertThat(solver.constraintsOn(variables.get(7))).hasSize(1);
            holds(solver.unify(variables.get(7), app("a")));
            solver.rollback(start);
            assertThat(
                    solver.tryIn(
                        solver.scope(),
                        () -> solver.unify(variables.get(7), app("b")).failure().kind()))
                .isEqualTo(Failure.Kind.CLASH);
          };
        });
  }

  @Test
  void forgettingDoesNotPayForWhatWaits() {
    assertConstant(
        n -> {
          Solver<Op> solver = newSolver();
          addWaitingVariables(solver, n);
          return () -> {
            holds(solver.unify(solver.fresh(), app("a")));
            solver.forgetHistory();
          };
        });
  }

  @Test
  void anAssumptionDoesNotPayForTheOthers() {
    assertConstant(
        n -> {
          Solver<Op> solver = newSolver();
          IntStream.range(0, n)
              .forEach(i -> holds(solver.assume(app("eq", solver.rigid("other")), "given")));
          return () -> {
            Term<Op> given = app("eq", solver.rigid("r"));
            try (Solver.Level level = solver.enterLevel()) {
              holds(solver.assume(given, level));
              holds(solver.require(given, "use"));
            }
          };
        });
  }

  @Test
  void theHeadOfEachLinkOfAChain() {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          List<Var<Op>> links = many(n, i -> solver.fresh());
          IntStream.range(1, n).forEach(i -> holds(solver.unify(links.get(i - 1), links.get(i))));
          return () -> {
            links.forEach(link -> assertThat(solver.head(link)).isSameInstanceAs(links.get(n - 1)));
          };
        });
  }

  @Test
  void aChainOfTermsInAnyOrder() {
    assertLinear(
        n -> {
          Solver<Op> solver = newSolver();
          List<Equation<Op>> links =
              new ArrayList<>(
                  many(
                      n, i -> Equation.of(Var.named("X" + (i + 1)), app("g", Var.named("X" + i)))));
          Collections.shuffle(links, new Random(1));
          return () -> {
            links.forEach(link -> holds(solver.unify(link)));
          };
        });
  }

  @Test
  void comparingTwoDeepTermsAgainCostsAConstant() {
    assertConstant(
        n -> {
          Solver<Op> solver = new Solver<>();
          Equation<Op> same = Equation.of(Shape.DEEP.ground(2 * n), Shape.DEEP.ground(2 * n));
          return () -> holds(solver.unify(same));
        });
  }

  /** Each is in a binding, and a constraint and a callback wait for it. */
  private static List<Var<Op>> addWaitingVariables(Solver<Op> solver, int count) {
    List<Var<Op>> variables = many(count, i -> solver.fresh());
    for (Var<Op> x : variables) {
      holds(solver.require(app("eq", x), "use"));
      holds(solver.unify(solver.fresh(), app("g", x)));
      holds(solver.whenKnown(x, List.of(), "wait", head -> Outcome.success()));
    }
    return variables;
  }
}
