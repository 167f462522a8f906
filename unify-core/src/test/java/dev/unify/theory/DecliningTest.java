package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.t;

import dev.unify.App;
import dev.unify.Fixtures;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A theory that returns false has done nothing. */
class DecliningTest {
  /** Asks for all that it can, and then declines. */
  private static final Theory<String> SLOPPY =
      new Theory<>() {
        @Override
        public boolean equate(Term<String> left, Term<String> right, Context<String> context) {
          context.equate(t("X"), t("b"));
          context.require(t("never"));
          return false;
        }

        @Override
        public boolean reduce(App<String> constraint, Context<String> context) {
          context.equate(t("X"), t("b"));
          context.excuse(constraint);
          context.refuse(List.of(), texts -> "sloppy");
          return false;
        }
      };

  @Test
  void theNextTheoryStartsAfresh() {
    Solver<String> solver = new Solver<>(SLOPPY.and(Samples.WILDCARD).and(Samples.CLASSES));

    Solving.succeeds(solver.unify(t("g(a)"), t("error")));
    Solving.succeeds(solver.require(t("eq(Y)"), "wanted"));

    assertThat(solver.resolve(t("X"))).isEqualTo(t("X"));
    assertThat(solver.constraints().toString()).isEqualTo("[eq(Y) from wanted]");
  }

  @Test
  void soDoesTheSolverWhenNoTheoryTakesAConstraint() {
    Solver<String> solver = new Solver<>(SLOPPY);

    Solving.succeeds(solver.require(Fixtures.SIG.app("c", solver.rigid("r")), "wanted"));

    assertThat(solver.resolve(t("X"))).isEqualTo(t("X"));
    assertThat(solver.constraints()).hasSize(1);
  }

  @Test
  void aTheoryThatAsksOthersKeepsWhatItAskedItself() {
    Theory<String> inner = SLOPPY.and(Samples.CLASSES);
    Solver<String> solver =
        new Solver<>(
            new Theory<>() {
              @Override
              public boolean reduce(App<String> constraint, Context<String> context) {
                context.equate(t("X"), t("a"));
                return inner.reduce(constraint, context);
              }
            });

    Solving.succeeds(solver.require(t("eq(a)"), "wanted"));

    assertThat(solver.resolve(t("X"))).isEqualTo(t("a"));
  }
}
