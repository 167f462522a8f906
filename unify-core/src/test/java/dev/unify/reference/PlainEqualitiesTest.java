package dev.unify.reference;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.Var;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The reference is the judge of the random scripts, so it is held to each rule by an example. */
class PlainEqualitiesTest {
  private final PlainSolver solver = new PlainSolver(Mixture.PLAIN);
  private final Var<String> outer = solver.rigid("outer");
  private final Var<String> result = solver.fresh();

  private String unify(Term<String> left, Term<String> right) {
    return solver.unify(Equation.of(left, right));
  }

  @Test
  void learnRefinesTheDeeperVariableAndNeedsRigidSides() {
    solver.inLevel(
        () -> {
          Var<String> hidden = solver.rigid("hidden");
          assertThat(solver.assumeEqual(outer, result, "")).isEqualTo(Calls.NOT_RIGID);
          assertThat(solver.assumeEqual(outer, hidden, "")).isEqualTo(Calls.OK);
          assertThat(solver.head(hidden)).isEqualTo(outer);
          assertThat(solver.assumeEqual(hidden, SIG.app("g", outer), "")).isEqualTo("OCCURS");
        });
  }

  @Test
  void refineKeepsAHiddenTypeOutOfABinding() {
    solver.inLevel(
        () -> {
          Var<String> hidden = solver.rigid("hidden");
          assertThat(solver.assumeEqual(hidden, t("a"), "")).isEqualTo(Calls.OK);
          assertThat(unify(result, hidden)).isEqualTo(Calls.OK);
        });
    assertThat(solver.head(result)).isEqualTo(t("a"));
  }

  @Test
  void touchWaitsAndIsTriedAgainInItsOwnScope() {
    solver.inLevel(
        () -> {
          assertThat(solver.assumeEqual(outer, t("a"), "")).isEqualTo(Calls.OK);
          assertThat(unify(result, t("a"))).isEqualTo(Calls.OK);
        });
    assertThat(solver.waitingEquations()).hasSize(1);
    assertThat(solver.generalize(List.of(result)).get(0).variables()).isEmpty();
    assertThat(unify(outer, t("a"))).isEqualTo("CLASH");
    assertThat(unify(result, t("b"))).isEqualTo("CLASH");
    assertThat(unify(result, outer)).isEqualTo(Calls.OK);
    assertThat(solver.waitingEquations()).isEmpty();
  }

  @Test
  void inATrialAProtectedVariableMayTakeAHiddenType() {
    PlainLevel outermost = new PlainLevel(null, 0);
    PlainBindings known = new PlainBindings(Mixture.PLAIN, outermost);
    PlainLevel branch = new PlainLevel(outermost, 1);
    Var<String> hidden = solver.rigid("hidden");
    known.homes.put(hidden, branch);
    assertThat(known.areApart(result, hidden)).isTrue();
    known.equalities = PlainEqualities.NONE.learn(outer, SIG.app("g", hidden), branch, known).all();
    assertThat(known.areApart(result, hidden)).isFalse();
    assertThat(known.areEqual(result, hidden)).isFalse();
  }
}
