package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Fixtures;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureDataTest extends Solving {
  private Failure<String> failure(String equations) {
    return outcome(equations).failure();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "g(f(a, a)) = g(f(a, b)); [g, f]; a = b; cannot unify a with b",
        "twice(g(a)) = f(g(a), g(b)); [f, g]; a = b; cannot unify a with b",
        "x(a, y(a, n)) = x(a, y(b, n)); [y]; a = b; cannot unify a with b, in field y",
        "r(x(a, y(g(a), n))) = id(r(y(g(b), x(a, n)))); [r, y, g]; a = b; cannot unify a with b, in field y",
        "x(y(a, z(a, n)), n) = x(z(b, y(a, n)), n); [x, z]; a = b; cannot unify a with b, in field x.z",
        "x(A, y(a, n)) = y(a, x(g(A), n)); [x]; A = g(A); itself, in field x"
      })
  void aFaultIsPlacedThroughAliasesAndRows(
      String equation, String enclosing, String pair, String message) {
    Failure<String> failure = failure(equation);
    assertThat(failure.enclosing().toString()).isEqualTo(enclosing);
    assertThat(failure.reason(Equation.class).orElseThrow().toString()).isEqualTo(pair);
    assertThat(failure.message()).contains(message);
  }

  @Test
  void aWideRecordInAnotherOrderNamesItsField() {
    Term<String> left = t("n");
    Term<String> right = t("n");
    for (int i = 0; i < 1000; i++) {
      left = SIG.app("x" + i, t("a"), left);
      right = SIG.app("x" + (999 - i), t(i == 299 ? "b" : "a"), right);
    }
    Failure<String> failure = solver.unify(left, right).failure();
    assertThat(failure.enclosing()).containsExactly("x700");
    assertThat(failure.message()).endsWith("cannot unify a with b, in field x700");
  }

  @Test
  void aFieldReadNamesItsField() {
    Failure<String> failure = solver.require(t("y(g(a), x(a, y(g(b), n)))"), "read").failure();
    assertThat(failure.enclosing()).containsExactly("y", "g").inOrder();
    assertThat(failure.message()).isEqualTo("cannot unify a with b, in field y");
  }

  @Test
  void aMissingFieldHasItsRowAsItStood() {
    Failure<String> failure = failure("T = a, g(x(z(U, R), n)) = g(x(y(T, n), n))");
    MissingField<?> missing = failure.reason(MissingField.class).orElseThrow();
    assertThat(missing.label()).isEqualTo("z");
    assertThat(missing.row()).isEqualTo(t("y(a, n)"));
    assertThat(failure.enclosing()).containsExactly("g", "x").inOrder();
    assertThat(failure.reason(NoInstance.class)).isEmpty();
    assertThat(
            solver
                .require(t("z(U, y(a, n))"), "read")
                .failure()
                .reason(MissingField.class)
                .orElseThrow()
                .row())
        .isEqualTo(t("y(a, n)"));
  }

  @Test
  void aMissingInstanceHasWhatNeededItAcrossCalls() {
    assertThat(require("eq(g(f(a, X)))")).isEqualTo("success");
    NoInstance<?> missing = failure("X = g(b)").reason(NoInstance.class).orElseThrow();
    assertThat(missing.goal()).isEqualTo(t("eq(b)"));
    assertThat(missing.neededBy())
        .containsExactly(t("eq(g(b))"), t("eq(f(a, g(b)))"), t("eq(g(f(a, g(b))))"))
        .inOrder();
    assertThat(missing.isEndless()).isFalse();
  }

  @Test
  void aDisequalityAndAnOverlapHaveTheirTerms() {
    assertThat(require("dif(X, name)")).isEqualTo("success");
    NotDistinct<?> equal = failure("X = a").reason(NotDistinct.class).orElseThrow();
    assertThat(List.of(equal.left(), equal.right())).containsExactly(t("a"), t("name")).inOrder();

    Overlap<?> overlap =
        new Solver<>(Samples.ALIASES.and(instances("c(name)", "c(a)")))
            .require(t("c(id(a))"), "")
            .failure()
            .reason(Overlap.class)
            .orElseThrow();
    assertThat(overlap.goal()).isEqualTo(t("c(id(a))"));
    assertThat(overlap.heads()).containsExactly(t("c(a)"), t("c(name)")).inOrder();
  }

  @Test
  void anEscapeARejectionAndTheBatchEngineHaveDataToo() {
    Var<String> rigid = solver.inLevel(() -> solver.rigid("r"));
    assertThat(solver.unify(v("X"), SIG.app("g", rigid)).failure().reason(Var.class))
        .hasValue(rigid);
    assertThat(
            solver
                .whenKnown(t("a"), List.of(), "", head -> solver.reject("no"))
                .failure()
                .reason(String.class))
        .hasValue("no");
    Failure<String> batch = Fixtures.failureOf(Fixtures.eqs("X = g(a), f(a, X) = f(a, g(b))"));
    assertThat(batch.enclosing()).containsExactly("f", "g").inOrder();
    assertThat(batch.reason(Equation.class)).hasValue(Equation.of(t("a"), t("b")));
  }

  @Test
  void aUsersTheoryGivesItsOwnReasonAndCountsAsItsOperator() {
    record Unequal(Term<String> term) {}
    Solver<String> own =
        new Solver<>(
            new Theory<>() {
              @Override
              public boolean equate(
                  Term<String> left, Term<String> right, Context<String> context) {
                App<String> app = (App<String>) left;
                if (app.op().equals("box")) {
                  context.equate(app.arg(0), ((App<String>) right).arg(0));
                } else {
                  context.refuse(
                      List.of(), texts -> "no", resolve -> new Unequal(resolve.apply(left)));
                }
                return true;
              }
            });
    Failure<String> failure = own.unifyAll(Fixtures.eqs("X = a, box(g(X)) = box(b)")).failure();
    assertThat(failure.reason(Unequal.class)).hasValue(new Unequal(t("g(a)")));
    assertThat(failure.enclosing()).containsExactly("box");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x(a, z(a, x1(a, n))) = x(a, y(a, n)); [z, x1]; [y]",
        "y(a, n) = z(a, y(a, x(a, R))); []; [z, x]",
        "x(a, R) = y(a, R); [x]; [y]",
        "x(a, x(a, x(a, n))) = x(a, n); [x, x]; []"
      })
  void aMissingFieldListsAllThatOnlyOneSideHas(String equation, String left, String right) {
    MissingField<?> missing = failure(equation).reason(MissingField.class).orElseThrow();
    assertThat(missing.onlyLeft().toString()).isEqualTo(left);
    assertThat(missing.onlyRight().toString()).isEqualTo(right);
  }

  @Test
  void aMissingFieldsMessageKeepsTheAliasOfItsRow() {
    Solver<String> own =
        new Solver<>(
            Samples.ROWS.and(
                Theories.aliases(
                    app ->
                        app.op().equals("point") ? SIG.app("x", app.arg(0), t("y(a, n)")) : null)));
    succeeds(own.unifyAll(Fixtures.eqs("P = point(T), T = b")));

    assertThat(text(own.require(t("z(U, P)"), "read"))).isEqualTo("no field z in point(b)");
    assertThat(text(own.unify(t("g(P)"), t("g(z(a, R))")))).isEqualTo("no field z in point(b)");
    assertThat(text(own.unify(t("x(b, n)"), t("P")))).isEqualTo("no field y in {x : b}");
    assertThat(text(own.unify(t("x(b, x(b, R))"), t("P"))))
        .isEqualTo("no further field x in point(b)");
    Failure<String> read = own.require(t("z(U, P)"), "read").failure();
    assertThat(read.right()).isEqualTo(t("point(b)"));
    assertThat(read.reason(MissingField.class).orElseThrow().row()).isEqualTo(t("x(b, y(a, n))"));
  }
}
