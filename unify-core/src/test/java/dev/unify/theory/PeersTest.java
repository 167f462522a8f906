package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.t;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Outcome;
import dev.unify.Solver;
import dev.unify.Theory;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A user's own functional dependency: the first argument of {@code key} decides the second. */
class PeersTest {
  private static final class Keys implements Theory<String> {
    @Override
    public boolean reduce(App<String> constraint, Context<String> context) {
      assume(constraint, context);
      context.postpone();
      return true;
    }

    @Override
    public void assume(App<String> constraint, Context<String> context) {
      for (App<String> peer : Iterables.limit(context.peers(constraint, List.of(0)), 2)) {
        context.equate(constraint.arg(1), peer.arg(1));
      }
    }
  }

  private final Solver<String> solver =
      new Solver<>(Samples.ALIASES.and(Samples.ROWS).and(new Keys()));

  private Outcome<String> require(String constraint) {
    return solver.require(t(constraint), constraint);
  }

  @Test
  void aPeerIsFoundThroughTheOtherTheoriesAndBecomesACause() {
    Solving.succeeds(require("key(x(K, y(name, n)), a)"));
    Solving.succeeds(require("key(x(b, n), c)"));
    Solving.succeeds(require("key(y(a, x(L, n)), b)"));
    Outcome<String> outcome = solver.unify(Equation.of(t("K"), t("id(L)")).withOrigin("K = L"));
    assertThat(Solving.blamed(outcome))
        .containsExactly("key(x(K, y(name, n)), a)", "key(y(a, x(L, n)), b)", "K = L")
        .inOrder();
  }

  @Test
  void aRollbackTakesAPeerAwayAndBringsOneBack() {
    Solving.succeeds(require("key(K, a)"));
    Solver.Snapshot before = solver.snapshot();
    Solving.succeeds(require("key(L, b)"));
    Solving.succeeds(solver.unify(t("K"), t("c")));
    solver.rollback(before);
    Solving.succeeds(require("key(L, c)"));
    Solving.succeeds(require("key(K, V)"));
    assertThat(solver.resolve(t("V"))).isEqualTo(t("a"));
  }

  @Test
  void assumptionsArePeersOfEachOtherOnceTheyAgree() {
    Solving.succeeds(solver.assume(t("key(K, a)"), "first"));
    Solving.succeeds(solver.assume(t("key(c, V)"), "second"));
    Solving.succeeds(solver.unify(Equation.of(t("K"), t("c")).withOrigin("K = c")));
    assertThat(solver.resolve(t("V"))).isEqualTo(t("a"));
    assertThat(Solving.blamed(solver.assume(t("key(c, b)"), "third"))).contains("third");
  }
}
