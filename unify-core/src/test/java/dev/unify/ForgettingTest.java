package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.subst;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.theory.Samples;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ForgettingTest {
  private final Solver<String> solver = new Solver<>();

  private void add(String equations) {
    assertThat(solver.unifyAll(eqs(equations)).toString()).isEqualTo("success");
  }

  @Test
  void bindingsStayButLaterAnswersCoverOnlyWhatComesAfter() {
    add("X = f(Y), Z = Y");
    solver.forgetHistory();
    add("Y = a");
    assertThat(solver.resolve(t("X"))).isEqualTo(t("f(a)"));
    assertThat(solver.substitution()).isEqualTo(subst("Y = a"));
    assertThat(solver.unify(t("X"), t("f(b)")).failure().conflict().toString())
        .isEqualTo("[Y = a, X = f(b)]");
  }

  @Test
  void anEarlierFailureIsStillExplainedInFull() {
    add("X = Y, Y = Z, Z = f(a)");
    Failure<String> failure = solver.unify(t("g(X)"), t("g(f(b))")).failure();
    solver.forgetHistory();
    assertThat(solver.head(t("X"))).isEqualTo(t("f(a)"));
    assertThat(failure.conflict().toString()).isEqualTo("[X = Y, Y = Z, Z = f(a), g(X) = g(f(b))]");
  }

  @Test
  void isRefusedInASnapshotAndInACallback() {
    Solver.Snapshot snapshot = solver.snapshot();
    assertThat(assertThrows(IllegalStateException.class, solver::forgetHistory))
        .hasMessageThat()
        .contains("snapshot is open");
    solver.commit(snapshot);
    Function<App<String>, Outcome<String>> forgets =
        head -> {
          solver.forgetHistory();
          return Outcome.success();
        };
    assertThat(
            assertThrows(
                IllegalStateException.class,
                () -> assertThat(solver.whenKnown(t("a"), List.of(), "here", forgets)).isNull()))
        .hasMessageThat()
        .contains("callback runs");
  }

  @Test
  void letsGoOfWhatTheCallerDoesNotHold() {
    Var<String> kept = solver.fresh();
    WeakReference<Object> origin = addAndDrop(kept);
    solver.forgetHistory();
    Collecting.awaitCleared(origin);
    assertThat(solver.resolve(kept)).isEqualTo(t("a"));
  }

  private WeakReference<Object> addAndDrop(Var<String> kept) {
    Object origin = new Object();
    Var<String> between = solver.fresh();
    Equation<String> equation =
        Equation.of(SIG.app("f", kept, between), SIG.app("f", between, t("a")));
    assertThat(solver.unify(equation.withOrigin(origin)).succeeded()).isTrue();
    return new WeakReference<>(origin);
  }

  @Test
  void aSchemeIsBroughtUpToDate() {
    Scheme<String> scheme = Scheme.of(List.of(v("A")), t("f(A, W, V)"));
    assertThat(scheme.freeVariables()).containsExactly(v("W"), v("V")).inOrder();
    add("W = g(b), A = c");
    assertThat(solver.resolve(scheme).toString()).isEqualTo("forall A. f(A, g(b), V)");
    assertThat(solver.resolve(scheme).freeVariables()).containsExactly(v("V"));
  }

  @Test
  void resolvingASchemeCapturesNoVariable() {
    add("W = g(A)");
    Scheme<String> resolved = solver.resolve(Scheme.of(List.of(v("A")), t("f(A, W)")));
    assertThat(resolved.toString()).isEqualTo("forall A1. f(A1, g(A))");
  }

  @Test
  void aFailureKeepsItsSidesAsTheyStood() {
    Solver.Snapshot snapshot = solver.snapshot();
    add("X = g(Y), Y = a");
    Failure<String> failure = solver.unify(t("f(X, Z)"), t("f(g(b), W)")).failure();
    solver.rollback(snapshot);
    add("X = c, Z = c, W = c");
    solver.forgetHistory();
    assertThat(failure.wholeLeft()).isEqualTo(t("f(g(a), Z)"));
    assertThat(failure.wholeRight()).isEqualTo(t("f(g(b), W)"));
  }

  @Test
  void aVariableThatOutlivesItsSolverKeepsNoneOfItsEquations() {
    List<Var<String>> kept = new ArrayList<>();
    Collecting.awaitCleared(solveAndDrop(kept));
    assertThat(solver.resolveAll(kept)).isEqualTo(kept);
  }

  private static WeakReference<Object> solveAndDrop(List<Var<String>> kept) {
    Object origin = new Object();
    Solver<String> dropped = new Solver<>();
    Collections.addAll(kept, Var.fresh(), dropped.fresh(), dropped.fresh());
    for (Var<String> variable : kept) {
      assertThat(dropped.unify(Equation.of(variable, t("a")).withOrigin(origin)).succeeded())
          .isTrue();
    }
    assertThat(dropped.unify(kept.get(0), t("b")).failure().conflict()).hasSize(2);
    return new WeakReference<>(origin);
  }

  @Test
  void aVariableThatOutlivesItsSolverKeepsNoCallbackOrConstraintOrigin() {
    List<Var<String>> kept = List.of(Var.fresh(), Var.fresh());
    Collecting.awaitCleared(waitAndDrop(kept.get(0), kept.get(1)));
    assertThat(solver.resolveAll(kept)).isEqualTo(kept);
  }

  private static WeakReference<Object> waitAndDrop(Var<String> open, Var<String> bound) {
    Object origin = new Object();
    Solver<String> dropped = new Solver<>(Samples.CLASSES);
    for (Var<String> variable : List.of(open, bound)) {
      assertThat(
              dropped
                  .whenKnown(
                      variable,
                      List.of(),
                      origin,
                      head -> dropped.require(SIG.app("eq", head), origin))
                  .succeeded())
          .isTrue();
      assertThat(dropped.require(SIG.app("eq", variable), origin).succeeded()).isTrue();
    }
    assertThat(dropped.unify(bound, t("a")).succeeded()).isTrue();
    return new WeakReference<>(origin);
  }

  @Test
  void aSchemeKeepsNoOriginOfItsConstraints() {
    Solver<String> withClasses = new Solver<>(Samples.CLASSES);
    Var<String> variable = withClasses.inLevel(withClasses::fresh);
    WeakReference<Object> origin = new WeakReference<>(requireAndGiveOrigin(withClasses, variable));
    Scheme<String> scheme = withClasses.generalize(variable);
    withClasses.forgetHistory();
    Collecting.awaitCleared(origin);
    assertThat(withClasses.instantiate(scheme, "use").constraints()).hasSize(1);
  }

  private static Object requireAndGiveOrigin(Solver<String> solver, Var<String> variable) {
    Object origin = new Object();
    assertThat(solver.require(SIG.app("eq", variable), origin).succeeded()).isTrue();
    return origin;
  }

  @Test
  void aFailureThatHasGivenAllItsAnswersKeepsNoOtherEquation() {
    WeakReference<Object> origin = new WeakReference<>(addAndGiveOrigin());
    Failure<String> failure = solver.unify(t("g(a)"), t("g(b)")).failure();
    Supplier<List<Object>> answers =
        () ->
            List.of(
                failure.message(),
                failure.conflict(),
                failure.wholeLeft(),
                failure.wholeRight(),
                failure.enclosing(),
                failure.reason(Object.class),
                failure.kind());
    List<Object> before = answers.get();

    solver.forgetHistory();

    Collecting.awaitCleared(origin);
    assertThat(answers.get()).isEqualTo(before);
  }

  private Object addAndGiveOrigin() {
    Object origin = new Object();
    assertThat(solver.unify(Equation.of(solver.fresh(), t("a")).withOrigin(origin)).succeeded())
        .isTrue();
    return origin;
  }
}
