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
import dev.unify.cost.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A large size shows that a search uses no stack. Where only the count is large, two sizes are
 * compared.
 */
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
    Cost.assertLinear(
        n ->
            () -> {
              Solver<String> own = Table.solver(classes);
              List<Var<String>> rigid = Stream.generate(() -> own.rigid("r")).limit(n).toList();
              rigid.forEach(
                  each -> succeeds(own.assume(SIG.app("seq", SIG.app("w", each), each), "given")));
              for (Var<String> each : rigid) {
                Var<String> element = own.fresh();
                succeeds(own.require(SIG.app("eq", SIG.app("g", element)), "use"));
                succeeds(own.require(SIG.app("elem", SIG.app("w", each), element), "use"));
              }
              assertThat(own.constraints()).isEmpty();
              succeeds(own.require(SIG.app("eq", SIG.app("f", rigid.get(7), v("X"))), "use"));
              assertThat(blamed(own.unify(Equation.of(v("X"), t("c")).withOrigin("last"))))
                  .containsExactly("given", "use", "last")
                  .inOrder();
            });
  }

  @Test
  void manyConstraintsWithADependencyMeetOnlyTheirPeers() {
    Cost.assertLinear(
        n ->
            () -> {
              Solver<String> own = Table.solver(classes);
              List<Var<String>> containers = Stream.generate(own::fresh).limit(n).toList();
              containers.forEach(
                  each -> succeeds(own.require(SIG.app("elem", each, own.fresh()), "use")));
              containers.forEach(each -> succeeds(own.unify(each, v("C"))));
              assertThat(Set.copyOf(Lists.transform(own.constraints(), Constraint::term)))
                  .hasSize(1);
            });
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
    Cost.assertLinear(
        n ->
            () -> {
              Solver<String> own = Table.solver(classes);
              Var<String> outer = own.fresh();
              for (int i = 0; i < n; i++) {
                own.generalize(
                    own.inLevel(
                        () -> {
                          succeeds(own.require(SIG.app("eq", outer), "use"));
                          return own.fresh();
                        }));
              }
              for (int i = 0; i < n; i++) {
                succeeds(own.unify(outer, own.fresh()));
              }
              assertThat(own.constraints()).hasSize(n);
            });
  }

  @Test
  void aLetTakesTheGoalsOfDeeplyNestedBranches() {
    Cost.assertLinear(
        n ->
            () -> {
              Solver<String> own = Table.solver(classes);
              Solver.Level definition = own.enterLevel();
              List<Var<String>> variables = Stream.generate(own::fresh).limit(n).toList();
              List<Solver.Level> branches = new ArrayList<>();
              for (Var<String> variable : variables) {
                branches.add(own.enterLevel());
                succeeds(own.assume(SIG.app("ord", own.rigid("e")), "given"));
                succeeds(own.require(SIG.app("eq", SIG.app("g", variable)), "use"));
              }
              Lists.reverse(branches).forEach(Solver.Level::close);
              definition.close();

              Scheme<String> scheme = own.generalize(SIG.app("w", variables));
              assertThat(scheme.constraints()).hasSize(variables.size());
              assertThat(own.constraints()).isEmpty();
              succeeds(own.inLevel(() -> own.instantiateRigid(scheme, "annotation")).outcome());
            });
  }
}
