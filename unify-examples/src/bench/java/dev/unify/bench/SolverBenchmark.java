package dev.unify.bench;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Equation;
import dev.unify.Signature;
import dev.unify.Solver;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Tries a small equation and takes it back, with other bindings in place. */
@State(Scope.Thread)
public class SolverBenchmark {
  @Param("0")
  public int bindings;

  private final Solver<Object> solver = new Solver<>();
  private final List<Equation<Object>> pairs = SmallPairs.generate();
  private int next;

  @Setup
  public void fill() {
    Signature<Object> signature = Signature.variadic();
    for (int i = 0; i < bindings; i++) {
      checkState(solver.unify(solver.fresh(), signature.app("list", solver.fresh())).succeeded());
    }
  }

  @Benchmark
  public boolean tryAndUndo() {
    next = (next + 1) % SmallPairs.COUNT;
    Solver.Snapshot before = solver.snapshot();
    boolean succeeded = solver.unify(pairs.get(next)).succeeded();
    solver.rollback(before);
    return succeeded;
  }
}
