package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Solvers on several threads race for the same variables. Each must see only its own bindings. */
@Timeout(60)
class ThreadsTest {
  private static final int THREADS = 4;
  private static final int VARIABLES = 200;

  @Test
  void solversThatShareVariablesDoNotSeeEachOther() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (int round = 0; round < 200; round++) {
        Solver<String> maker = new Solver<>();
        List<Var<String>> shared =
            IntStream.range(0, VARIABLES)
                .<Var<String>>mapToObj(i -> i % 3 == 0 ? maker.fresh() : Var.fresh())
                .toList();
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<Boolean>> tasks = new ArrayList<>();
        for (int i = 0; i < THREADS; i++) {
          Solver<String> solver = i == 0 ? maker : new Solver<>();
          Term<String> own = SIG.app("c" + i);
          tasks.add(
              () -> {
                start.await();
                chain(solver, shared, own);
                return true;
              });
        }
        for (Future<Boolean> task : pool.invokeAll(tasks)) {
          task.get();
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static void chain(Solver<String> solver, List<Var<String>> shared, Term<String> own) {
    Solver.Snapshot empty = solver.snapshot();
    for (int i = 1; i < VARIABLES; i++) {
      assertThat(solver.unify(shared.get(i - 1), SIG.app("s", shared.get(i))).succeeded()).isTrue();
    }
    Var<String> last = shared.get(VARIABLES - 1);
    assertThat(solver.unify(last, shared.get(0)).failure().kind()).isEqualTo(Failure.Kind.OCCURS);
    assertThat(solver.unify(last, own).succeeded()).isTrue();
    assertThat(solver.resolve(shared.get(0))).isEqualTo(Fixtures.deep(VARIABLES - 1, own));
    solver.rollback(empty);
    assertThat(solver.resolveAll(shared)).isEqualTo(shared);
  }

  @Test
  void aFailureIsExplainedWhileItsSolverGoesOn() throws Exception {
    for (int round = 0; round < 200; round++) {
      Solver<String> solver = new Solver<>();
      List<Var<String>> links = Stream.generate(solver::fresh).limit(VARIABLES).toList();
      Solver.Snapshot empty = solver.snapshot();
      link(solver, links, Fixtures.t("a"));
      Failure<String> failure = solver.unify(links.get(0), Fixtures.t("b")).failure();
      FutureTask<String> explained =
          new FutureTask<>(() -> failure.message() + " " + failure.conflict().size());
      new Thread(explained).start();
      solver.rollback(empty);
      link(solver, Lists.reverse(links), Fixtures.t("c"));
      solver.forgetHistory();
      assertThat(solver.resolveAll(links)).doesNotContain(Fixtures.t("a"));
      assertThat(explained.get()).isEqualTo("cannot unify a with b " + (VARIABLES + 1));
    }
  }

  private static void link(Solver<String> solver, List<Var<String>> links, Term<String> end) {
    for (int i = 1; i <= VARIABLES; i++) {
      assertThat(solver.unify(links.get(i - 1), i < VARIABLES ? links.get(i) : end).succeeded())
          .isTrue();
    }
  }
}
