package dev.unify.bench.workloads;

import dev.unify.Equation;
import java.util.List;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One operation solves every problem of a {@link Work}. Threads share the terms. */
@State(Scope.Benchmark)
public class UnifyBenchmark {
  private static final int MIXING_ROUNDS = 100;

  @Param(Work.SMALL)
  public String work = Work.SMALL;

  @Param public Contestant contestant = Contestant.UNIFY;

  private IntFunction<Object> call = index -> false;
  private int count;

  @Setup
  public void build(Blackhole sink) {
    // So that the compiler has seen every type of operator, whatever is measured next.
    prepare(Work.SMALL);
    for (int i = 0; i < MIXING_ROUNDS; i++) {
      solve(sink);
    }
    prepare(work);
  }

  private void prepare(String name) {
    List<List<Equation<Object>>> problems = Work.problems(name);
    call = contestant.prepare(problems);
    count = problems.size();
  }

  @Benchmark
  public void solve(Blackhole sink) {
    for (int i = 0; i < count; i++) {
      sink.consume(call.apply(i));
    }
  }
}
