package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static dev.unify.theory.Solving.succeeds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import dev.unify.Outcome;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.cost.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Corners of the ready theories that random scripts seldom reach. */
class CornersTest {
  private static final Classes<String> CLASSES =
      Classes.<String>builder()
          .declare(t("eq(A)"), List.of())
          .declare(t("elem(C, E)"), List.of())
          .declare(t("flag"), List.of())
          .dependency("elem", List.of(0), List.of(1))
          .instance(t("eq(a)"), List.of(), "a")
          .build();

  private final Solver<String> solver =
      new Solver<>(
          Theories.<String>rows(op -> op.startsWith("x"))
              .and(Theories.wildcard("error"))
              .and(Theories.recursion(op -> op.startsWith("x")))
              .and(CLASSES));

  @ParameterizedTest
  @ValueSource(strings = {"unknown(error, X)", "elem(error, X)", "x(X, error)"})
  void aConstraintThatMeetsAnErrorTypeExcusesItsVariables(String constraint) {
    succeeds(solver.require(t("eq(X)"), "first"));
    succeeds(solver.require(t(constraint), "second"));
    assertThat(solver.constraints()).isEmpty();
  }

  @Test
  void anErrorTypeAsTheRestOfEitherRowExcusesTheOthersFields() {
    succeeds(solver.require(t("eq(X)"), "use"));
    succeeds(solver.unify(t("x1(X, x2(a, nil))"), t("x2(a, error)")));
    assertThat(solver.constraints()).isEmpty();
  }

  @Test
  void anExcusedGoalStillJoinsItsPeersOnceHistoryIsForgotten() {
    Var<String> container = solver.fresh();
    succeeds(solver.require(SIG.app("elem", container, v("E")), "first"));
    succeeds(solver.unify(SIG.app("g", container), t("error")));
    solver.forgetHistory();
    succeeds(solver.require(SIG.app("elem", container, v("F")), "second"));
    assertThat(solver.head(v("E"))).isEqualTo(solver.head(v("F")));
  }

  @Test
  void rowsWithoutEndAreComparedFieldByField() {
    succeeds(solver.unifyAll(eqs("R = x1(A, x2(B, R)), S = x1(a, x2(b, S)), R = S")));
    assertThat(solver.resolve(t("f(A, B)"))).isEqualTo(t("f(a, b)"));
  }

  @Test
  void aFieldIsNotLookedForForEverInARowWithoutEnd() {
    succeeds(solver.unifyAll(eqs("R = x1(a, S), S = x2(a, x3(a, S))")));
    assertThat(solver.require(t("x4(T, R)"), "read").succeeded()).isFalse();
  }

  @Test
  void sharedRowsAreComparedOnce() {
    Cost.assertLinear(
        n -> {
          List<Term<String>> rows = new ArrayList<>(List.of(t("a"), t("a")));
          for (int i = 0; i < n; i++) {
            rows.replaceAll(inner -> SIG.app("x1", inner, SIG.app("x2", inner, t("nil"))));
          }
          return () -> succeeds(solver.unify(rows.get(0), rows.get(1)));
        });
  }

  @Test
  void aGoalWithoutAnInstanceWaitsOnlyOnDistinctVariables() {
    assertThat(solver.require(t("flag"), "use").succeeded()).isFalse();
    assertThat(solver.require(t("elem(X, X)"), "use").succeeded()).isFalse();
    succeeds(solver.require(t("elem(X, Y)"), "use"));
  }

  @Test
  void aRollbackTakesAGoalOutOfItsSchemeAndThenOffItsVariable() {
    Solver.Level level = solver.enterLevel();
    Var<String> x = solver.fresh();
    succeeds(solver.require(SIG.app("eq", x), "use"));
    level.close();
    Solver.Snapshot before = solver.snapshot();
    Scheme<String> scheme = solver.generalize(SIG.app("f", x, x));
    assertThat(scheme.argumentCount()).isEqualTo(3);
    solver.rollback(before);
    assertThat(solver.constraints()).hasSize(1);
  }

  @Test
  void aVariableIsDecidedThroughACycleAndThroughAChainOfDependencies() {
    Scheme<String> scheme =
        Scheme.of(
            List.of(v("A"), v("B"), v("C"), v("D")),
            List.of(t("elem(B, C)"), t("elem(A, B)"), t("eq(D)")),
            v("R"),
            Map.of(v("R"), t("x(A, R)")));
    assertThat(CLASSES.ambiguous(scheme)).containsExactly(v("D"));
    assertThat(scheme.argumentCount()).isEqualTo(7);
  }

  @Test
  void aCycleOfSuperclassesNamesOnlyItsMembers() {
    Classes.Builder<String> builder =
        Classes.<String>builder()
            .declare(t("top(A)"), List.of())
            .declare(t("one(A)"), List.of(t("two(A)"), t("top(A)")))
            .declare(t("two(A)"), List.of(t("one(A)")));
    assertThat(assertThrows(IllegalArgumentException.class, builder::build))
        .hasMessageThat()
        .endsWith("[one(A), two(A)]");
  }

  @Test
  void eachReasonSaysItselfInWords() {
    Solver<String> all =
        new Solver<>(
            Theories.<String>rows(op -> op.equals("x"))
                .and(Theories.choice("one"))
                .and(Theories.disequality("dif")));
    List<Outcome<String>> outcomes =
        List.of(
            all.require(t("x(T, nil)"), 1),
            all.require(t("one(a, b)"), 2),
            all.require(t("dif(a, a)"), 3),
            all.require(t("eq(b)"), 4),
            all.assumeEqual(v("X"), t("a"), 5));
    assertThat(
            Lists.transform(
                outcomes, each -> each.failure().reason(Object.class).orElseThrow().toString()))
        .containsExactly(
            "no field x in nil",
            "a is none of [b]",
            "a must differ from a",
            "no instance eq(b)",
            "X is not known yet")
        .inOrder();
  }

  @Test
  void theHeadOfAnInstanceCannotBeAVariable() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> Classes.<String>builder().instance(v("A"), List.of(), "any")))
        .hasMessageThat()
        .endsWith("the variable A");
  }

  @SuppressWarnings("try")
  @Test
  void aWaitingEquationKeepsItsPlaceWhenItWaitsAgain() {
    Var<String> rigid = solver.rigid("r");
    try (Solver.Level unused = solver.enterLevel()) {
      succeeds(solver.assumeEqual(rigid, t("a"), "branch"));
      succeeds(solver.unifyAll(eqs("X = g(a), Y = b")));
    }
    succeeds(solver.unify(v("X"), t("g(Z)")));
    assertThat(solver.waitingEquations().toString()).isEqualTo("[Z = a, Y = b]");
  }
}
