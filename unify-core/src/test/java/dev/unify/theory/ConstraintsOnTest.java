package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.cost.Cost;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConstraintsOnTest {
  private final Program program = new Program();

  private List<Term<String>> on(String variable) {
    return program.solver.constraintsOn((Var<String>) program.term(variable));
  }

  @Test
  void eachIsListedOnceResolvedAndOldestFirst() {
    program.run("show(A)", "eq(list(A))", "eq(B)", "fits(C, A)", "C = g(B)");
    program.inLevel(() -> program.run("assume ord(text)", "show(A)"));
    assertThat(on("A")).containsExactly(t("show(A)"), t("eq(A)"), t("fits(g(B), A)")).inOrder();
    assertThat(on("D")).isEmpty();
    assertThat(new Solver<String>().constraintsOn(v("A"))).isEmpty();
  }

  @Test
  void itFollowsBindingsAndRollbacks() {
    program.run("eq(A)", "show(B)");
    Solver.Snapshot before = program.solver.snapshot();
    program.run("A = B");
    assertThat(on("A")).containsExactly(t("show(B)"), t("eq(B)"));
    program.run("B = int");
    assertThat(on("A")).isEmpty();
    program.solver.rollback(before);
    assertThat(on("A")).containsExactly(t("eq(A)"));
  }

  @Test
  void assumptionsAndWhatASchemeTookDoNotWait() {
    program.run("assume elem(C, E)");
    program.let(
        "N",
        () -> {
          program.fresh("N");
          program.run("eq(N)");
          assertThat(on("N")).hasSize(1);
        });
    assertThat(on("N")).isEmpty();
    assertThat(on("C")).isEmpty();
  }

  @Test
  void anErrorTypeHidesNone() {
    program.run("eq(A)", "g(A) = error");
    assertThat(on("A")).containsExactly(t("eq(A)"));
    program.solver.forgetHistory();
    assertThat(on("A")).containsExactly(t("eq(A)"));
  }

  @Test
  void thoseOnOtherVariablesCostNothing() {
    program.run("eq(A)");
    Cost.assertConstant(
        others -> {
          for (int i = 0; i < others; i++) {
            program.fresh("B");
            program.run("eq(B)");
          }
          return () -> assertThat(on("A")).hasSize(1);
        });
  }
}
