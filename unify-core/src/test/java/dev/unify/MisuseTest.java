package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.t;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A solver that is torn, or called at the wrong time, says so. */
class MisuseTest {
  @Test
  void afterRunningOutOfStackEveryCallThatReadsOrChangesItIsRefused() {
    Solver<String> solver =
        new Solver<>(
            new Theory<>() {
              @Override
              public boolean reduce(App<String> constraint, Context<String> context) {
                throw new StackOverflowError();
              }
            });
    Scheme<String> scheme = Scheme.monomorphic(t("a"));
    assertThrows(StackOverflowError.class, () -> solver.require(t("eq(a)"), "use"));
    List<Executable> calls =
        List.of(
            () -> solver.unify(t("a"), t("a")).succeeded(),
            () -> solver.head(t("a")),
            () -> solver.resolve(t("a")),
            () -> solver.resolve(scheme),
            () -> solver.generalize(t("a")),
            () -> solver.instantiate(scheme, "use").term(),
            solver::constraints,
            solver::waitingEquations,
            solver::waiting,
            solver::scope,
            solver::forgetHistory);
    for (Executable call : calls) {
      assertThat(assertThrows(IllegalStateException.class, call))
          .hasMessageThat()
          .endsWith("use a new solver");
    }
  }

  @Test
  void historyCannotBeForgottenWhileAListOfEquationsIsRead() {
    Solver<String> solver = new Solver<>();
    Iterable<Equation<String>> forgetting =
        () -> {
          solver.forgetHistory();
          return eqs("X = a").iterator();
        };
    assertThat(assertThrows(IllegalStateException.class, () -> solver.unifyAll(forgetting)))
        .hasMessageThat()
        .contains("during another call");
  }
}
