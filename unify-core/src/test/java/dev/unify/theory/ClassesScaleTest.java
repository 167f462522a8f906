package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static dev.unify.theory.Solving.blamed;
import static dev.unify.theory.Solving.succeeds;

import com.google.common.collect.Lists;
import dev.unify.Constraint;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Fixtures;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A quadratic slip in any of these runs into the timeout or the limit of steps. */
class ClassesScaleTest {
  private static final int MANY = 50_000;

  private final Classes<String> classes = Table.USUAL.build();
  private final Solver<String> solver = Table.solver(classes);

  @Test
  void aDeepGoalIsNoLoopAndHasItsEvidence() {
    Term<String> goal = SIG.app("elem", Fixtures.deep(MANY, t("a")), v("X"));
    succeeds(solver.require(goal, "use"));
    assertThat(solver.resolve(v("X"))).isEqualTo(t("b"));
    int depth = 0;
    for (Evidence<String> step = classes.evidence(solver, goal, List.of()).orElseThrow();
        !step.premises().isEmpty();
        step = step.premises().get(0)) {
      depth++;
    }
    assertThat(depth).isEqualTo(MANY);
    Failure<String> failure =
        solver.require(SIG.app("eq", Fixtures.deep(MANY, t("c"))), "use").failure();
    assertThat(failure.reason(NoInstance.class).orElseThrow().neededBy()).hasSize(MANY);
  }

  @Test
  void aGoalThatDoublesHasEvidenceOfLinearSize() {
    Term<String> goal = SIG.app("eq", Fixtures.doubling(1000, t("a")));
    succeeds(solver.require(goal, "use"));
    Evidence<String> step = classes.evidence(solver, goal, List.of()).orElseThrow();
    for (int i = 0; i < 1000; i++, step = step.premises().get(0)) {
      assertThat(step.premises().get(1)).isSameInstanceAs(step.premises().get(0));
    }
    assertThat(step.constraint()).isEqualTo(t("eq(a)"));
  }

  @Test
  void manyAssumptionsAreEachFoundAndOnlyOneIsBlamed() {
    List<Var<String>> rigid = Stream.generate(() -> solver.rigid("r")).limit(MANY / 5).toList();
    rigid.forEach(
        each -> succeeds(solver.assume(SIG.app("seq", SIG.app("w", each), each), "given")));
    for (Var<String> each : rigid) {
      Var<String> element = solver.fresh();
      succeeds(solver.require(SIG.app("eq", SIG.app("g", element)), "use"));
      succeeds(solver.require(SIG.app("elem", SIG.app("w", each), element), "use"));
    }
    assertThat(solver.constraints()).isEmpty();
    succeeds(solver.require(SIG.app("eq", SIG.app("f", rigid.get(7), v("X"))), "use"));
    assertThat(blamed(solver.unify(Equation.of(v("X"), t("c")).withOrigin("last"))))
        .containsExactly("given", "use", "last")
        .inOrder();
  }

  @Test
  void manyConstraintsWithADependencyMeetOnlyTheirPeers() {
    List<Var<String>> containers = Stream.generate(solver::fresh).limit(MANY).toList();
    containers.forEach(
        each -> succeeds(solver.require(SIG.app("elem", each, solver.fresh()), "use")));
    containers.forEach(each -> succeeds(solver.unify(each, v("C"))));
    assertThat(Set.copyOf(Lists.transform(solver.constraints(), Constraint::term))).hasSize(1);
  }

  @Test
  void longChainsOfInstancesAndOfSuperclassesAreNoLoops() {
    Classes.Builder<String> builder =
        Classes.<String>builder()
            .declare(t("c0(A)"), List.of())
            .instance(t("c0(t0)"), List.of(), 0);
    for (int i = 1; i <= MANY / 5; i++) {
      builder.declare(SIG.app("c" + i, v("A")), List.of(SIG.app("c" + (i - 1), v("A"))));
      builder.instance(
          SIG.app("c0", SIG.app("t" + i)), List.of(SIG.app("c0", SIG.app("t" + (i - 1)))), i);
    }
    Classes<String> chained = builder.build();
    Solver<String> own = new Solver<>(chained);
    succeeds(own.assume(t("c" + MANY / 5 + "(b)"), "given"));
    for (Term<String> goal : List.of(t("c0(b)"), t("c0(t" + MANY / 5 + ")"))) {
      succeeds(own.require(goal, "use"));
      assertThat(chained.evidence(own, goal, List.of(t("c" + MANY / 5 + "(b)")))).isPresent();
    }
  }

  @Test
  void manyLetsLeaveOneGoalOnAnOuterVariable() {
    Var<String> outer = solver.fresh();
    for (int i = 0; i < MANY; i++) {
      solver.generalize(
          solver.inLevel(
              () -> {
                succeeds(solver.require(SIG.app("eq", outer), "use"));
                return solver.fresh();
              }));
    }
    for (int i = 0; i < MANY; i++) {
      succeeds(solver.unify(outer, solver.fresh()));
    }
    assertThat(solver.constraints()).hasSize(MANY);
  }

  @Test
  void aLetTakesTheGoalsOfDeeplyNestedBranches() {
    Solver.Level definition = solver.enterLevel();
    List<Var<String>> variables = Stream.generate(solver::fresh).limit(MANY / 5).toList();
    List<Solver.Level> branches = new ArrayList<>();
    for (Var<String> variable : variables) {
      branches.add(solver.enterLevel());
      succeeds(solver.assume(SIG.app("ord", solver.rigid("e")), "given"));
      succeeds(solver.require(SIG.app("eq", SIG.app("g", variable)), "use"));
    }
    Lists.reverse(branches).forEach(Solver.Level::close);
    definition.close();

    Scheme<String> scheme = solver.generalize(SIG.app("w", variables));
    assertThat(scheme.constraints()).hasSize(variables.size());
    assertThat(solver.constraints()).isEmpty();
    succeeds(solver.inLevel(() -> solver.instantiateRigid(scheme, "annotation")).outcome());
  }
}
