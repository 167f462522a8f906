package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.t;
import static dev.unify.theory.Solving.succeeds;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Solver;
import dev.unify.Theory;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules Touch and Try. */
class WaitingEquationsTest {
  private Program p = new Program();

  @BeforeEach
  void declareTheSignature() {
    p.rigid("a b");
    p.fresh("R S");
  }

  @Test
  void anOuterVariableIsBoundOnlyFromOutsideAlsoWithoutATheory() {
    p = new Program(new Solver<>());
    declareTheSignature();
    p.branch("", "assume a = int", "g(int, int) = g(R, R)");
    p.branch("", "assume a = bool", "R = bool");
    assertThat(p.solver.waitingEquations())
        .containsExactly(
            Equation.of(p.term("R"), t("int")).withOrigin("g(int, int) = g(R, R)"),
            Equation.of(p.term("R"), t("bool")).withOrigin("R = bool"))
        .inOrder();
    assertThat(p.could("R = int")).isFalse();
    assertThat(p.could("R = b")).isFalse();
    p.run("R = S");
    assertThat(p.solver.waitingEquations().get(0).left()).isEqualTo(p.term("S"));
    p.run("S = a");
    assertThat(p.waitingEquations()).isEmpty();
  }

  @Test
  void anEqualityOnTheBranchsOwnVariablesProtectsNothing() {
    p.branch("e", "assume e = int", "assume a = a", "R = e");
    assertThat(p.resolved("R")).isEqualTo("int");
  }

  @Test
  void theDeeperOfTwoVariablesIsBoundAndTwoOuterOnesWaitForEither() {
    p.inLevel(
        () -> {
          p.fresh("U");
          p.run("assume a = int", "R = U", "U = S");
        });
    assertThat(p.waitingEquations()).containsExactly("U = S");
    p.run("S = list(a)");
    assertThat(p.waitingEquations()).containsExactly("U = S");
    assertThat(p.solver.waitingEquations().get(0).left()).isEqualTo(p.term("R"));
    p.run("R = list(int)");
    assertThat(p.waitingEquations()).isEmpty();
  }

  @Test
  void anEquationThatLinksHaveSolvedIsNotListedAndHoldsNothing() {
    p.inLevel(
        () -> {
          p.fresh("U V");
          p.branch("", "assume a = int", "U = V", "R = S");
          p.run("V = U", "R = S");
        });
    assertThat(p.generalize("U").variables()).hasSize(1);
    assertThat(p.waitingEquations()).isEmpty();
  }

  @Test
  void aRollbackOfTheLinkMakesItWaitAgain() {
    p.branch("", "assume a = int", "R = S");
    Solver.Snapshot before = p.solver.snapshot();
    p.run("R = S");
    assertThat(p.waitingEquations()).isEmpty();
    p.solver.rollback(before);
    assertThat(p.waitingEquations()).containsExactly("R = S");
  }

  @Test
  void aHiddenTypeMayMeetAnOuterVariableThatTurnsOutToBeRefined() {
    p.branch("e", "assume a = list(e)", "R = list(e)");
    assertThat(p.could("R = list(b)")).isFalse();
    p.run("R = a");
    assertThat(p.waitingEquations()).isEmpty();
  }

  @Test
  void aRollbackTakesBackWhatWaitsAndMakesWhatWasSolvedWaitAgain() {
    p.inLevel(
        () -> {
          Solver.Snapshot before = p.solver.snapshot();
          p.run("assume a = int", "R = int");
          p.solver.rollback(before);
          p.run("R = bool");
        });
    p.branch("", "assume a = int", "S = int");
    assertThat(p.could("S = a")).isTrue();
    assertThat(p.waitingEquations()).containsExactly("S = int");
  }

  @Test
  void whatATheoryOrACallbackMadeWaitsWithTheOriginOfItsCall() {
    p.fresh("Row Subject");
    p.inLevel(
        () -> {
          p.fresh("T");
          p.run("assume a = int", "elem(bits, R)", "x(T, Row)");
          succeeds(
              p.solver.whenKnown(
                  p.term("Subject"),
                  List.of(),
                  "callback",
                  head -> p.solver.unify(p.term("S"), head)));
        });
    p.run("Subject = int");
    assertThat(p.waitingEquations())
        .containsExactly("elem(bits, R)", "x(T, Row)", "callback")
        .inOrder();
    p.run("g(R, S, Row) = g(a, a, y(int, x(bool, nil)))");
    assertThat(p.waitingEquations()).isEmpty();
    assertThat(p.waiting()).isEmpty();
    assertThat(p.resolved("T")).isEqualTo("bool");
  }

  @Test
  void aVariableThatATheoryMadeBelongsToTheLevelWhereItsEquationWaits() {
    p.inLevel(
        () -> {
          p.run("assume a = int", "x(int, R)");
          p.name("Rest", ((App<String>) p.solver.waitingEquations().get(0).right()).arg(1));
          p.inLevel(
              () -> {
                p.rigid("e");
                assertThat(p.call("Rest = e").failure().kind()).isEqualTo(Failure.Kind.ESCAPE);
              });
        });
  }

  @Test
  void anErrorTypeExcusesAnEquationAndForgettingKeepsTheRest() {
    p.fresh("Q");
    p.inLevel(
        () -> {
          p.fresh("U");
          p.run("assume a = int", "R = error", "S = list(U)", "eq(U)", "Q = int");
        });
    p.run("list(S) = error");
    for (int i = 0; i < 2; i++) {
      assertThat(p.waitingEquations()).containsExactly("Q = int");
      assertThat(p.waiting()).isEmpty();
      assertThat(p.could("S = int")).isFalse();
      assertThat(p.could("Q = bool")).isFalse();
      p.solver.forgetHistory();
    }
  }

  @Test
  void largeTermsAreNotEqualWhileAPartOfThemWaits() {
    p.name("L", deep(3000, p.term("R")));
    p.name("M", deep(3000, t("int")));
    p.inLevel(() -> p.run("assume a = int", "L = M"));
    p.run("L = M");
    assertThat(p.resolved("R")).isEqualTo("int");
  }

  @Test
  void aTrialLetsAProtectedVariableTakeAHiddenTypeAndLeavesNothingWaiting() {
    p.inLevel(
        () -> {
          p.rigid("e");
          assertThat(compare("R", "list(e)")).isEqualTo(Theory.Comparison.APART);
          p.run("assume a = list(e)");
          assertThat(compare("R", "list(e)")).isEqualTo(Theory.Comparison.UNDECIDED);
          assertThat(compare("a", "list(e)")).isEqualTo(Theory.Comparison.EQUAL);
          assertThat(compare("g(R, R)", "g(int, bool)")).isEqualTo(Theory.Comparison.APART);
          p.run("assume show(list(e))", "show(R)");
        });
    assertThat(p.waitingEquations()).isEmpty();
    p.run("R = a");
    assertThat(p.waiting()).isEmpty();
  }

  private Theory.Comparison compare(String left, String right) {
    return p.solver.inspect(p.term(left), context -> context.compare(p.term(left), p.term(right)));
  }
}
