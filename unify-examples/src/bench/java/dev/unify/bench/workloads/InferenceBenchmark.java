package dev.unify.bench.workloads;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import dev.unify.types.AlgorithmW;
import dev.unify.types.Expr;
import dev.unify.types.ExprParser;
import dev.unify.types.Inference;
import dev.unify.types.Types;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Types a parsed program in which each polymorphic definition uses the one before it. */
@State(Scope.Thread)
public class InferenceBenchmark {
  @Param("10000")
  public int definitions;

  private Expr program = ExprParser.parse("0");

  /** Also valid OCaml. */
  public static String source(int definitions) {
    return IntStream.range(1, definitions)
        .mapToObj(i -> "let f" + i + " x = f" + (i - 1) + " (f" + (i - 1) + " x)\n")
        .collect(joining("", "let f0 x = x\n", ""));
  }

  @Setup
  public void parse() {
    program = ExprParser.parse(source(definitions));
    checkState(
        infer() instanceof Inference.Typed typed && Types.format(typed.type()).equals("a -> a"));
  }

  @Benchmark
  public Inference infer() {
    return AlgorithmW.infer(program);
  }
}
