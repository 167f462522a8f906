package dev.unify.bench;

import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.Var;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Builds one node, to count its bytes. */
@State(Scope.Thread)
public class NodeBenchmark {
  private final Signature<String> signature = Signature.variadic();
  private final List<Term<String>> args = List.of(Var.fresh(), Var.fresh());

  @Benchmark
  public Term<String> variable() {
    return Var.fresh();
  }

  @Benchmark
  public Term<String> constant() {
    return signature.app("a");
  }

  @Benchmark
  public Term<String> binary() {
    return signature.app("f", args.get(0), args.get(1));
  }
}
