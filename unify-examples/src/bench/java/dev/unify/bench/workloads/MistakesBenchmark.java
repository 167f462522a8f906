package dev.unify.bench.workloads;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Failure;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Var;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Pairs of equations on one solver. Each hundredth is followed by a mistake, which is explained.
 */
@State(Scope.Thread)
public class MistakesBenchmark {
  @Param("5000")
  public int pairs;

  @Benchmark
  public int explain() {
    Signature<String> signature = Signature.variadic();
    Solver<String> solver = new Solver<>();
    int length = 0;
    for (int i = 1; i <= pairs; i++) {
      Var<String> list = solver.fresh();
      Var<String> element = solver.fresh();
      checkState(solver.unify(list, signature.app("list", element)).succeeded());
      checkState(solver.unify(element, signature.app("int")).succeeded());
      if (i % 100 == 0) {
        Failure<String> failure =
            solver.unify(list, signature.app("list", signature.app("text"))).failure();
        checkState(failure.conflict().size() == 3);
        length += failure.message().length();
      }
    }
    return length;
  }
}
