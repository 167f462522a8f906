package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.unify.Collecting;
import dev.unify.Constraint;
import dev.unify.Outcome;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No second complaint follows from an error that was reported. */
class ErrorTypeTest extends Solving {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "eq(A); g(A) = error",
        "eq(A); E = error, f(a, id(g(A))) = E",
        "eq(A); x(A, n) = error",
        "eq(A); x(a, error) = y(g(A), x(a, n))",
        "eq(A); g(B) = error, B = f(A, A)",
        "eq(A) & conv(B, A); g(B) = error",
        "eq(A) & conv(B, A); B = error",
        "eq(A) & x(A, R); R = error",
        "dif(A, a); A = error",
        "dif(g(A), g(a)); g(A) = error"
      })
  void nothingIsLeftAsAmbiguousInEitherOrder(String constraints, String equations) {
    for (boolean errorFirst : List.of(true, false)) {
      Solver.Snapshot start = solver.snapshot();
      assertThat(add(errorFirst ? equations : "a = a")).isEqualTo("success");
      Splitter.on('&')
          .split(constraints)
          .forEach(each -> assertThat(require(each)).isEqualTo("success"));
      assertThat(add(errorFirst ? "a = a" : equations)).isEqualTo("success");
      assertThat(solver.constraints()).isEmpty();
      solver.rollback(start);
    }
  }

  @Test
  void aRowThatMeetsItKeepsItsOpenRestInEitherOrder() {
    for (Theory<String> theory :
        List.of(Samples.ROWS.and(Samples.WILDCARD), Samples.WILDCARD.and(Samples.ROWS))) {
      Solver<String> own = new Solver<>(theory);
      succeeds(own.require(t("x(a, R)"), "read"));
      succeeds(own.unify(t("R"), t("error")));
      succeeds(own.require(t("y(a, R)"), "read"));
      assertThat(text(own.require(t("y(b, R)"), "read"))).startsWith("cannot unify b with a");
    }
  }

  @Test
  void itOutranksAUsersTheoryWhereverItStands() {
    Theory<String> strict =
        new Theory<>() {
          @Override
          public boolean equate(Term<String> left, Term<String> right, Context<String> context) {
            context.refuse(List.of(), texts -> "refused");
            return true;
          }
        };
    for (int place = 0; place <= 6; place++) {
      List<Theory<String>> members = new ArrayList<>(Collections.nCopies(6, strict));
      members.add(place, Samples.WILDCARD);
      Solver<String> own = new Solver<>(members.stream().reduce(Theory::and).orElseThrow());
      succeeds(own.unify(t("g(A)"), t("error")));
      succeeds(own.require(t("eq(error)"), "use"));
      assertThat(text(own.unify(t("g(A)"), t("a")))).isEqualTo("refused");
    }
  }

  @Test
  void otherConstraintsAndRealMistakesStillShow() {
    assertThat(require("eq(f(A, B))")).isEqualTo("success");
    Solver.Snapshot before = solver.snapshot();
    assertThat(add("g(A) = error")).isEqualTo("success");
    assertThat(Lists.transform(solver.constraints(), Constraint::term)).containsExactly(t("eq(B)"));
    assertThat(add("A = b")).isEqualTo("no instance eq(b)");
    solver.rollback(before);
    assertThat(solver.constraints()).hasSize(2);
  }

  @Test
  void forgettingDoesNotBringThemBack() {
    assertThat(require("eq(A)")).isEqualTo("success");
    assertThat(add("g(A) = error")).isEqualTo("success");
    solver.forgetHistory();
    assertThat(solver.constraints()).isEmpty();
  }

  @Test
  void forgettingChangesNoLaterVerdict() {
    assertThat(require("conv(A, B)")).isEqualTo("success");
    assertThat(add("f(A, C) = error")).isEqualTo("success");
    solver.forgetHistory();

    assertThat(add("A = a, B = b")).isEqualTo("no instance eq(b)");
    assertThat(add("A = a, C = g(D)")).isEqualTo("success");
    assertThat(require("eq(D)")).isEqualTo("success");
    assertThat(solver.constraints()).isEmpty();
    solver.forgetHistory();
    assertThat(add("B = b")).isEqualTo("no instance eq(b)");
    assertThat(add("D = b")).isEqualTo("no instance eq(b)");
  }

  @Test
  void forgettingLetsGoOfAnExcusedConstraintWithItsVariables() {
    WeakReference<Object> origin = excuseANewVariable();
    solver.forgetHistory();
    Collecting.awaitCleared(origin);
  }

  private WeakReference<Object> excuseANewVariable() {
    Object origin = new Object();
    Var<String> variable = solver.fresh();
    succeeds(solver.require(SIG.app("eq", variable), origin));
    succeeds(solver.unify(SIG.app("g", variable), t("error")));
    return new WeakReference<>(origin);
  }

  @Test
  void aSchemeIsNotMadeAmbiguous() {
    Scheme<String> scheme =
        solver.generalize(
            solver.inLevel(
                () -> {
                  Var<String> shown = solver.fresh();
                  Var<String> hidden = solver.fresh();
                  succeeds(solver.require(SIG.app("conv", shown, hidden), "use"));
                  succeeds(solver.unify(SIG.app("g", hidden), t("error")));
                  return shown;
                }));
    assertThat(scheme.toString()).isEqualTo("forall _1. _1");
  }

  @Test
  void aCallbackGetsTheErrorTypeAsItsHead() {
    List<Term<String>> heads = new ArrayList<>();
    succeeds(
        solver.whenKnown(
            t("A"),
            List.of(),
            "wait",
            head -> {
              heads.add(head);
              return Outcome.success();
            }));
    assertThat(add("A = error")).isEqualTo("success");
    assertThat(heads).containsExactly(t("error"));
  }
}
