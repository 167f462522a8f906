package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.t;
import static dev.unify.theory.Solving.blamed;
import static dev.unify.theory.Solving.succeeds;

import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Outcome;
import dev.unify.Solver;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConflictsUnderEqualitiesTest {
  private Program p = new Program(new Solver<>());

  @BeforeEach
  void declareTheSignature() {
    p.rigid("a b");
    p.fresh("R S");
  }

  @Test
  void aDeadBranchNamesTheEqualityThatItContradictsAndWhatMadeThatRigid() {
    p.run("S = a", "R = b");
    p.inLevel(
        () -> {
          p.run("assume R = int", "assume S = int");
          Outcome<String> dead = p.call("assume a = bool");
          assertThat(blamed(dead))
              .containsExactly("S = a", "assume S = int", "assume a = bool")
              .inOrder();
          Equation<String> listed = dead.failure().conflict().get(1);
          assertThat(List.of(listed.left(), listed.right()))
              .containsExactly(p.term("S"), t("int"))
              .inOrder();
          assertThat(listed.isAssumption() && !listed.isConstraint()).isTrue();
          assertThat(p.conflictOf("assume R = bool"))
              .containsExactly("assume R = int", "R = b", "assume R = bool");

          Solver<String> again = new Solver<>();
          assertThat(again.unifyAll(dead.failure().conflict().subList(0, 2)).succeeded()).isTrue();
          assertThat(again.unify(dead.failure().equation()).failure().message())
              .isEqualTo(dead.failure().message());
        });
  }

  @Test
  void anEqualityIsListedOnlyWhereTheOthersNeedIt() {
    p.inLevel(
        () -> {
          p.fresh("X Y");
          p.run("assume b = char", "assume a = list(int)", "a = list(X)", "Y = bool");
          assertThat(p.conflictOf("a = bool")).containsExactly("a = bool");
          assertThat(p.conflictOf("Y = int")).containsExactly("Y = bool", "Y = int");
          assertThat(p.conflictOf("X = bool"))
              .containsExactly("assume a = list(int)", "a = list(X)", "X = bool")
              .inOrder();
          assertThat(p.conflictOf("a = list(Y)"))
              .containsExactly("assume a = list(int)", "Y = bool", "a = list(Y)")
              .inOrder();
        });
  }

  @Test
  void anEqualityThatKeptAHiddenTypeFromEscapingIsListed() {
    p.branch("e", "assume e = int", "R = e");
    assertThat(p.conflictOf("R = bool"))
        .containsExactly("assume e = int", "R = e", "R = bool")
        .inOrder();
  }

  @Test
  void whatMadeASideRigidMayBeTheCauseItself() {
    p.run("R = int", "S = g(b, b)", "assume S = a");
    assertThat(p.conflictOf("a = g(R, S)"))
        .containsExactly("S = g(b, b)", "assume S = a", "a = g(R, S)")
        .inOrder();
  }

  @Test
  void anEquationThatWaitedIsInTheConflictAndGivesTheSides() {
    p.branch("", "assume a = int", "R = list(int)");
    p.branch("", "assume a = bool", "list(bool) = R");
    Outcome<String> outcome = p.call("g(R) = g(list(int))");
    assertThat(blamed(outcome)).containsExactly("list(bool) = R", "g(R) = g(list(int))").inOrder();
    Failure<String> failure = outcome.failure();
    assertThat(List.of(failure.left(), failure.right(), failure.wholeLeft()))
        .containsExactly(t("bool"), t("int"), t("list(bool)"))
        .inOrder();
  }

  @Test
  void aConflictLeadsThroughAnEquationThatWaitedAndThenBoundAVariable() {
    p.inLevel(
        () -> {
          p.fresh("U");
          p.run("assume a = list(int)", "R = list(U)");
        });
    p.run("R = a");
    assertThat(p.conflictOf("U = bool"))
        .containsExactly("assume a = list(int)", "R = list(U)", "R = a", "U = bool")
        .inOrder();
  }

  @Test
  void aCallbackThatAnEqualityWokeNamesIt() {
    p.inLevel(
        () -> {
          p.run("assume b = int", "assume a = int");
          succeeds(
              p.solver.whenKnown(
                  p.term("R"), List.of(), "callback", head -> p.solver.reject("no")));
        });
    assertThat(blamed(p.call("R = a")))
        .containsExactly("assume a = int", "R = a", "callback")
        .inOrder();
  }

  @Test
  void theSidesOfAWokenConstraintAreFoundBeyondARefinedVariable() {
    p = new Program();
    declareTheSignature();
    p.inLevel(
        () -> {
          p.fresh("N");
          p.run("assume a = int", "eq(N)");
          Failure<String> failure = p.call("g(a, R, bool) = g(int, int, N)").failure();
          assertThat(List.of(failure.left(), failure.right()))
              .containsExactly(t("bool"), p.term("N"))
              .inOrder();
          assertThat(failure.path()).containsExactly(2);
        });
  }

  @Test
  void aLongChainOfEqualitiesIsListedWithoutThoseBetweenItsLinks() {
    List<String> chain = new ArrayList<>();
    p.rigid("v0");
    for (int i = 1; i <= 150; i++) {
      p.rigid("other v" + i);
      chain.add("assume v%d = list(v%d)".formatted(i - 1, i));
      p.run(chain.get(i - 1), "assume other = int");
    }
    chain.add("assume v150 = v0");
    assertThat(p.conflictOf("assume v150 = v0")).containsExactlyElementsIn(chain).inOrder();
  }
}
