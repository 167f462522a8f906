package dev.unify.bench;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Equation;
import dev.unify.Result;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A chain of aliases from one constant to another, spread among innocent equations. */
@State(Scope.Thread)
public class ConflictBenchmark {
  @Param("100000")
  public int size;

  @Param("10")
  public int culprits;

  /** Whether each innocent equation shares a variable with the culprits. */
  @Param("false")
  public boolean connected;

  private final List<Equation<String>> equations = new ArrayList<>();

  @Setup
  public void build() {
    Signature<String> signature = Signature.variadic();
    List<Term<String>> chain = new ArrayList<>(List.of(signature.app("a")));
    IntStream.range(1, culprits).forEach(i -> chain.add(Var.named("x" + i)));
    chain.add(signature.app("b"));
    for (int i = 0; i < culprits; i++) {
      while (equations.size() + 1 < (i + 1L) * size / culprits) {
        int n = equations.size();
        Term<String> part = connected ? chain.get(1 + n % (culprits - 1)) : Var.named("z" + n);
        equations.add(Equation.of(Var.named("y" + n), signature.app("g", part)));
      }
      equations.add(Equation.of(chain.get(i), chain.get(i + 1)));
    }
    checkState(conflict().size() == culprits);
  }

  @Benchmark
  public Result<String> solve() {
    return Unifier.unify(equations);
  }

  /** Includes the solve, since a failure keeps its conflict once it has found it. */
  @Benchmark
  public List<Equation<String>> conflict() {
    return ((Result.NoSolution<String>) solve()).failure().conflict();
  }
}
