package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.t;
import static dev.unify.theory.Samples.ALIASES;
import static dev.unify.theory.Samples.ROWS;
import static dev.unify.theory.Solving.succeeds;

import dev.unify.App;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.cost.Cost;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One goal costs the same however many instances there are, and however large an alias is. */
class LookupScaleTest {
  private static Classes<String> instances(int count, String head) {
    Classes.Builder<String> builder =
        Table.of("class k(A)", "class elem(C, E)", "elem: 0 -> 1").build().toBuilder();
    for (int i = 0; i < count; i++) {
      builder.instance(t(head.replace("#", "" + i)), List.of(), i);
    }
    return builder.build();
  }

  /** Each try takes a new solver, and theories that are joined anew. */
  private static void assertConstant(String head, String goal, boolean holds) {
    Term<String> term = t(goal);
    Cost.assertConstant(
        n -> {
          Classes<String> classes = instances(n, head);
          return () ->
              assertThat(
                      new Solver<>(ALIASES.and(ROWS).and(Theories.wildcard("error")).and(classes))
                          .require(term, "goal")
                          .succeeded())
                  .isEqualTo(holds);
        });
  }

  @Test
  void aGoalWithAnInstanceOrWithNone() {
    assertConstant("k(t#)", "k(t7)", true);
    assertConstant("k(t#)", "k(other)", false);
  }

  @Test
  void aGoalThatIsKnownOnlyInPart() {
    assertConstant("k(app(t#, A))", "k(app(F, a))", true);
    assertConstant("elem(app(t#, A), e#)", "elem(app(F, a), E)", true);
    assertConstant("elem(t#, e#)", "elem(C, e7)", true);
  }

  @Test
  void headsThatDifferFarFromTheirRoots() {
    String curried = "k(" + "app(".repeat(30) + "t#" + ", a)".repeat(30) + ")";
    assertConstant(curried, curried.replace("#", "7"), true);
  }

  @Test
  void headsThatDifferInTheirRows() {
    assertConstant("k(r(x(a, y#(a, n))))", "k(r(y7(a, x(a, n))))", true);
    assertConstant("k(r(x(a, y#(a, n))))", "k(r(x(a, y7(a, R))))", true);
    assertConstant("k(r(x(a, y#(a, R))))", "k(r(y7(a, x(a, n))))", true);
    assertConstant("k(r(x(t#, n)))", "k(r(x(other, n)))", false);
  }

  @Test
  void aGoalOnAnErrorType() {
    assertConstant("k(t#)", "k(error)", true);
    assertConstant("elem(t#, e#)", "elem(error, E)", true);
  }

  @Test
  void aDependencyThatImprovesADeepGoal() {
    Cost.assertConstant(
        n -> {
          Solver<String> solver =
              new Solver<>(
                  Table.of("class elem(C, E)", "elem: 0 -> 1", "elem(list(A), A)").build());
          Term<String> container = SIG.app("list", deep(n, solver.fresh()));
          return () -> succeeds(solver.require(SIG.app("elem", container, solver.fresh()), "goal"));
        });
  }

  private static Solver<String> withModel(int fields) {
    Theory<String> model =
        Theories.aliases(
            app -> {
              Term<String> row = app.op().equals("model") ? t("n") : null;
              for (int i = fields; row != null && i > 0; i--) {
                row = SIG.app("x" + i, app.arg(0), row);
              }
              return row;
            });
    return new Solver<>(model.and(ROWS).and(Program.CLASSES));
  }

  @Test
  void theFirstFieldOfALargeAlias() {
    Cost.assertConstant(
        n -> {
          Solver<String> solver = withModel(n);
          Term<String> model = SIG.app("model", solver.rigid("a"));
          return () -> {
            Var<String> type = solver.fresh();
            succeeds(solver.require(SIG.app("x1", type, model), "read"));
            assertThat(solver.resolve(type)).isEqualTo(((App<String>) model).arg(0));
          };
        });
  }

  @Test
  void aLetAroundALargeAlias() {
    Cost.assertConstant(
        n -> {
          Solver<String> solver = withModel(n);
          Term<String> model = SIG.app("model", solver.rigid("a"));
          return () -> {
            Term<String> type =
                solver.inLevel(
                    () -> {
                      Var<String> x = solver.fresh();
                      succeeds(solver.require(SIG.app("ord", x), "use"));
                      return SIG.app("f", model, x);
                    });
            assertThat(solver.generalize(type).constraints()).hasSize(1);
          };
        });
  }
}
