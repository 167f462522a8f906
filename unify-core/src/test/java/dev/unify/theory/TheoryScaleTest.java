package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.doubling;
import static dev.unify.Fixtures.failureOf;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Outcome;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.cost.Cost;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each would overflow the stack, or not end in any useful time, if its walk were wrong. */
class TheoryScaleTest extends Solving {
  private static final int MANY = 100_000;

  private static Term<String> nested(String op, Term<String> term) {
    for (int i = 0; i < MANY; i++) {
      term = SIG.app(op, term);
    }
    return term;
  }

  @Test
  void anAliasThatDoublesItsArgument() {
    succeeds(solver.unify(nested("twice", v("X")), doubling(MANY, t("a"))));
    succeeds(solver.unify(nested("twice", v("X")), nested("twice", t("name"))));
    succeeds(solver.require(SIG.app("eq", nested("twice", v("X"))), "class"));
    succeeds(solver.inLevel(() -> solver.unify(v("Outer"), nested("twice", solver.fresh()))));
    assertThat(text(solver.unify(nested("twice", v("X")), nested("twice", t("b")))))
        .isEqualTo("cannot unify a with b");
  }

  @Test
  void aliasesWhoseDefinitionsDouble() {
    Solver<String> layered =
        new Solver<>(
            Theories.aliases(
                app -> {
                  if (!app.op().matches("[tu][1-9].*")) {
                    return app.op().equals("u0") ? SIG.app("t0", app.args()) : null;
                  }
                  String below =
                      app.op().substring(0, 1) + (Integer.parseInt(app.op().substring(1)) - 1);
                  return SIG.app(
                      "f",
                      SIG.app(below, SIG.app("g", app.arg(0))),
                      SIG.app(below, SIG.app("g", app.arg(0))));
                }));
    succeeds(layered.unify(t("t500(X)"), t("u500(a)")));
    assertThat(layered.resolve(t("X"))).isEqualTo(t("a"));
  }

  @Test
  void aChainOfAliases() {
    assertThat(add("X0 = a")).isEqualTo("success");
    for (int i = 1; i <= MANY; i++) {
      succeeds(solver.unify(v("X" + i), SIG.app("id", v("X" + (i - 1)))));
    }
    assertThat(solver.head(v("X" + MANY))).isEqualTo(t("a"));
  }

  @Test
  void recordsInOppositeOrders() {
    Term<String> up = v("Rest");
    Term<String> down = t("nil");
    for (int i = 0; i < MANY; i++) {
      up = SIG.app("x" + i, v("T" + i), up);
      down = SIG.app("x" + (MANY - 1 - i), t("a"), down);
    }
    succeeds(solver.unify(up, down));
    Outcome<String> outcome = solver.unify(up, t("z(a, R)"));
    assertThat(text(outcome)).startsWith("no field z in {x99999 : a, ");
    assertThat(outcome.failure().conflict()).hasSize(2);
  }

  @Test
  void aCycleAMillionLong() {
    Scheme<String> ring =
        solver.generalize(
            solver.inLevel(
                () -> {
                  Var<String> first = solver.fresh();
                  succeeds(solver.unify(first, SIG.app("f", t("a"), deep(1_000_000, first))));
                  return first;
                }));
    succeeds(solver.unify(solver.instantiate(ring), solver.instantiate(ring)));

    assertThat(ring.cycles()).hasSize(1);
  }

  @Test
  void manyShortCyclesInOneGraph() {
    for (int i = 1; i <= MANY; i++) {
      succeeds(solver.unify(v("N" + i), SIG.app("f", v("N" + (i - 1)), v("N" + (i + 1)))));
    }
    assertThat(solver.cycles(v("N1"))).hasSize(MANY - 1);
  }

  @Test
  void manyWaitingConstraints() {
    Cost.assertLinear(
        n ->
            () -> {
              Solver<String> own = new Solver<>(Table.USUAL.build());
              for (int i = 0; i < n; i++) {
                succeeds(own.require(SIG.app("eq", v("X" + i)), i));
              }
              for (int i = 1; i < n; i++) {
                succeeds(own.unify(v("X" + (i - 1)), v("X" + i)));
              }
              assertThat(own.constraints()).hasSize(n);
              assertThat(own.unify(v("X" + (n - 1)), t("c")).failure().conflict()).hasSize(2);
              succeeds(own.unify(v("X0"), t("g(a)")));
              assertThat(own.constraints()).isEmpty();
            });
  }

  @Test
  void cyclesOfDifferentLengthsAreWalkedOnlyOnce() {
    Term<String> left = SIG.app("h", v("X"), v("Y"), v("X"));
    Term<String> right = SIG.app("h", deep(300_007, v("X")), deep(300_000, v("Y")), v("Y"));
    succeeds(new Solver<>(Theories.<String>recursion(op -> true)).unify(left, right));
    assertThat(new Solver<String>().unify(left, right).failure().kind())
        .isEqualTo(Failure.Kind.OCCURS);
    assertThat(failureOf(List.of(Equation.of(left, right))).kind()).isEqualTo(Failure.Kind.OCCURS);
  }
}
