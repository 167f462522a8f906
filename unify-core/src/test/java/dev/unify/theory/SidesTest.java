package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import com.google.common.base.Splitter;
import dev.unify.Failure;
import dev.unify.Oracles;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which two terms a failure shows. */
class SidesTest {
  private final Program program = new Program();

  /** The whole sides, the path, and the parts. */
  private static String shown(Failure<String> failure) {
    Oracles.assertPathLeadsToParts(failure);
    return "%s = %s %s %s = %s"
        .formatted(
            failure.wholeLeft(),
            failure.wholeRight(),
            failure.path(),
            failure.left(),
            failure.right());
  }

  private Failure<String> failureOfLast(String calls) {
    List<String> all = Splitter.on(" & ").splitToList(calls);
    all.subList(0, all.size() - 1).forEach(program::run);
    return program.call(all.get(all.size() - 1)).failure();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "eq(N) & N = text; N = text [] N = text",
        "eq(N) & list(text) = list(N); list(text) = list(N) [0] text = N",
        "eq(N) & X = list(N) & X = list(list(text)); list(N) = list(list(text)) [0] N = list(text)",
        // Earlier bindings show, and later ones do not.
        "eq(N) & h(A, N, B) = h(int, text, int); h(int, N, B) = h(int, text, int) [1] N = text",
        "eq(N) & f(A, A) = f(text, N); f(text, text) = f(text, N) [1] text = N",
        "eq(N) & P = list(N) & f(P, P) = f(list(N), list(text)); f(list(N), list(N)) = f(list(N), list(text)) [1, 0] N = text",
        // Of two that are needed, the first.
        "dif(A, B) & h(C, A, B) = h(b, a, a); h(b, A, B) = h(b, a, a) [1] A = a",
        "eq(N) & f(B, N) = f(text, list(B)); f(B, N) = f(text, list(B)) [0] B = text",
        // The theory looks at A, but fails whatever that is.
        "oneOf(f(A, B), f(C, a), f(D, b)) & f(A, B) = f(int, text); f(int, B) = f(int, text) [1] B = text",
        "eq(N) & h(A, B, N) = h(int, text, f(A, B)); h(int, B, N) = h(int, text, f(int, B)) [1] B = text",
        // By way of a dependency.
        "elem(C, E) & eq(E) & g(C) = g(text); g(C) = g(text) [0] C = text",
        "elem(C, int) & g(C) = g(text); g(C) = g(text) [0] C = text",
        // The path goes as far into an alias or a row as it would for a clash.
        "eq(N) & x(a, y(N, n)) = x(a, y(text, n)); x(a, y(N, n)) = x(a, y(text, n)) [1, 0] N = text",
        "eq(N) & g(x(a, y(N, n))) = g(y(text, x(a, n))); g(x(a, y(N, n))) = g(y(text, x(a, n))) [0] x(a, y(N, n)) = y(text, x(a, n))",
        "eq(N) & g(twice(N)) = g(twice(text)); g(twice(N)) = g(twice(text)) [0, 0] N = text",
      })
  void aWokenConstraintShowsTheFirstBindingThatItRestsOn(String calls, String expected) {
    assertThat(shown(failureOfLast(calls))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x(int, y(a, x(text, n))); int = text [] int = text",
        "x(list(int), x(list(text), n)); list(int) = list(text) [0] int = text",
        "elem(C, list(int)) & elem(C, list(text)); list(text) = list(int) [0] text = int",
        "eq(N) & x(list(text), x(list(N), n)); list(text) = list(N) [0] text = N",
        "eq(text); eq(text) = eq(text) [] eq(text) = eq(text)",
        "X = text & eq(list(X)); eq(list(text)) = eq(list(text)) [] eq(list(text)) = eq(list(text))",
      })
  void aRequiredConstraintShowsTheTheorysEquationOrElseItself(String calls, String expected) {
    assertThat(shown(failureOfLast(calls))).isEqualTo(expected);
  }

  @Test
  void theReasonStillHasTheConstraintAsItFailed() {
    Failure<String> failure = failureOfLast("eq(N) & list(N) = list(text)");
    assertThat(failure.reason(NoInstance.class).orElseThrow().goal()).isEqualTo(t("eq(text)"));
  }

  @Test
  void aConstraintThatFailsSinceAVariableMovedOutShowsTheBindingThatMovedIt() {
    program.inLevel(
        () -> {
          program.rigid("r");
          program.fresh("B");
          program.run("assume show(list(r))", "show(list(B))");
          Failure<String> failure = program.call("f(A, O) = f(int, g(B))").failure();
          assertThat(failure.path()).containsExactly(1);
          assertThat(failure.left()).isEqualTo(program.term("O"));
          assertThat(failure.right()).isEqualTo(program.term("g(B)"));
        });
  }

  @Test
  void theSidesOutlastTheSolversLaterWork() {
    Failure<String> failure = failureOfLast("eq(N) & X = N & f(A, X) = f(int, text)");
    program.run("N = int", "A = text");
    program.solver.forgetHistory();
    assertThat(shown(failure)).isEqualTo("f(int, N) = f(int, text) [1] N = text");
  }

  @Test
  void theBindingIsFoundInDeepAndSharedTerms() {
    Solver<String> solver = program.solver;
    Var<String> number = solver.fresh();
    Solving.succeeds(solver.require(SIG.app("eq", number), "literal"));
    Term<String> left = number;
    Term<String> right = t("text");
    for (int i = 0; i < 50_000; i++) {
      left = SIG.app("h", left, left);
      right = SIG.app("h", right, right);
    }
    Failure<String> failure = solver.unify(left, right).failure();
    assertThat(failure.path()).isEqualTo(Collections.nCopies(50_000, 0));
    assertThat(failure.left()).isEqualTo(number);
  }

  @Test
  void aFieldWhoseTypesAgreeIsNotBlamedForACycleInTheRest() {
    Failure<String> failure = failureOfLast("z(y(int, R), x(A, R)) = z(z(int, Q), R)");
    assertThat(failure.kind()).isEqualTo(Failure.Kind.OCCURS);
    assertThat(failure.enclosing()).isEmpty();
    assertThat(program.solver.unify(failure.left(), failure.right()).succeeded()).isFalse();
  }

  @Test
  void anAliasThatClashesOnlyByACycleShowsTheWholeSides() {
    assertThat(shown(failureOfLast("h(X, id(X)) = h(g(X), a)")))
        .isEqualTo("h(X, id(X)) = h(g(X), a) [] h(X, id(X)) = h(g(X), a)");
  }

  @Test
  void anEscapeShowsTheVariableThatWasOuterBeforeTheEquation() {
    program.inLevel(
        () -> {
          program.rigid("r");
          program.fresh("B");
          assertThat(shown(failureOfLast("h(O, B) = h(g(B), r)")))
              .isEqualTo("h(O, r) = h(g(r), r) [0] O = g(r)");
          assertThat(shown(failureOfLast("h(O, P) = h(g(P), r)")))
              .isEqualTo("h(g(P), P) = h(g(P), r) [1] P = r");
        });
  }
}
