package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import dev.unify.Constraint;
import dev.unify.Equation;
import dev.unify.Outcome;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import java.util.List;
import org.junit.jupiter.api.Test;

class AssumptionsTest extends Solving {
  private void assume(String constraint) {
    succeeds(solver.assume(t(constraint), "assume " + constraint));
  }

  @Test
  void holdsForWhatIsRequiredLaterInItsLevelOrDeeper() {
    assertThat(require("eq(Early)")).isEqualTo("success");
    Solver.Level level = solver.enterLevel();
    assume("eq(b)");
    assertThat(solver.inLevel(() -> require("eq(g(f(a, id(b))))"))).isEqualTo("success");
    assertThat(require("eq(Late)")).isEqualTo("success");
    assertThat(add("Early = b")).isEqualTo("no instance eq(b)");
    level.close();
    assertThat(require("eq(b)")).isEqualTo("no instance eq(b)");
    assertThat(require("eq(Outside)")).isEqualTo("success");
    assertThat(add("Late = Outside, Late = b")).isEqualTo("no instance eq(b)");
    assertThat(add("Late = g(b)")).isEqualTo("success");
  }

  @Test
  void aRollbackTakesItBackAlsoFromInsideALevel() {
    Solver.Snapshot start = solver.snapshot();
    assume("eq(b)");
    solver.inLevel(
        () -> {
          solver.rollback(start);
          return null;
        });
    assertThat(require("eq(b)")).isEqualTo("no instance eq(b)");
  }

  @Test
  void aGoalThatCouldBeAssumedWaitsForEitherSide() {
    assume("eq(g(b))");
    assume("c(x(a, y(Y, n)))");
    assertThat(require("eq(g(X))")).isEqualTo("success");
    assertThat(require("c(y(b, x(a, n)))")).isEqualTo("success");
    assertThat(Lists.transform(solver.constraints(), Constraint::term))
        .containsExactly(t("eq(g(X))"), t("c(y(b, x(a, n)))"));
    assertThat(add("Y = a")).startsWith("no instance c(");
    assertThat(add("X = b, Y = b")).isEqualTo("success");
    assertThat(solver.constraints()).isEmpty();
  }

  @Test
  void movesIntoTheSchemeOfItsVariables() {
    Term<String> type =
        solver.inLevel(
            () -> {
              Var<String> rigid = solver.rigid("r");
              succeeds(solver.assume(SIG.app("eq", rigid), "annotation"));
              succeeds(solver.require(SIG.app("eq", SIG.app("g", rigid)), "use"));
              assertThat(solver.constraints()).isEmpty();
              assertThat(
                      solver
                          .generalize(solver.inLevel(() -> SIG.app("f", rigid, solver.fresh())))
                          .constraints())
                  .isEmpty();
              return rigid;
            });
    assertThat(solver.generalize(type).toString()).isEqualTo("forall r. eq(r) => r");
  }

  @Test
  void aConflictHasJustTheAssumptionsThatItNeeds() {
    assume("eq(c)");
    assume("eq(b)");
    assume("eq(d)");
    assertThat(require("eq(f(b, X))")).isEqualTo("success");
    Outcome<String> outcome = outcome("X = e");
    assertThat(blamed(outcome)).containsExactly("assume eq(b)", "eq(f(b, X))", "X = e").inOrder();
    List<Equation<String>> conflict = outcome.failure().conflict();
    assertThat(Lists.transform(conflict, Equation::isAssumption))
        .containsExactly(true, false, false)
        .inOrder();
    assertThat(conflict.get(0).toString()).isEqualTo("assume eq(b)");
    assertThat(text(new Solver<>(Samples.ALL).unifyAll(conflict))).isEqualTo("no instance eq(e)");
  }

  @Test
  void aConflictKnowsWhereAnAssumptionEnded() {
    assume("eq(c)");
    solver.inLevel(
        () -> {
          assume("eq(b)");
          assertThat(require("conv(a, b)")).isEqualTo("success");
          assertThat(add("X = b")).isEqualTo("success");
          return require("conv(Y, X)");
        });
    assertThat(blamed(solver.require(t("eq(X)"), "outside")))
        .containsExactly("X = b", "outside")
        .inOrder();
  }

  @Test
  void aForgottenOneStillHoldsAndIsTakenAsGiven() {
    assume("eq(b)");
    solver.forgetHistory();
    assertThat(require("eq(f(b, X))")).isEqualTo("success");
    assertThat(blamed(outcome("X = e"))).containsExactly("eq(f(b, X))", "X = e").inOrder();
  }

  @Test
  void aCallbackSeesThoseOfThePlaceWhereItWasRegistered() {
    solver.inLevel(
        () -> {
          assume("eq(b)");
          succeeds(
              solver.whenKnown(
                  t("X"), List.of(), "inside", head -> solver.require(SIG.app("eq", head), "use")));
          return null;
        });
    succeeds(
        solver.whenKnown(
            t("Y"), List.of(), "outside", head -> solver.require(SIG.app("eq", head), "use")));
    assume("eq(c)");
    assertThat(add("Y = c")).isEqualTo("no instance eq(c)");
    assertThat(add("X = b")).isEqualTo("success");
    assertThat(require("eq(c)")).isEqualTo("success");
  }

  @Test
  void needsNoTheoryButNeedsAnOperator() {
    Solver<String> plain = new Solver<>();
    succeeds(
        plain.inLevel(
            () -> plain.assume(t("c(a)"), "").succeeded() ? plain.require(t("c(a)"), "") : null));
    assertThat(text(plain.require(t("c(a)"), ""))).isEqualTo("no instance c(a)");
    assertThat(assertThrows(IllegalArgumentException.class, () -> plain.assume(t("X"), "")))
        .hasMessageThat()
        .isEqualTo("the variable X cannot be assumed");
  }
}
