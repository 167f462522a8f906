package dev.unify.bench.workloads;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import dev.unify.bench.harness.Workload;
import dev.unify.types.AlgorithmW;
import dev.unify.types.Expr;
import dev.unify.types.ExprParser;
import dev.unify.types.Inference;
import dev.unify.types.Types;
import java.util.List;
import java.util.stream.IntStream;

/** Types a parsed program in which each polymorphic definition uses the one before it. */
public final class Inferring implements Workload {
  private final Expr program;

  /**
   * @param args the number of definitions
   */
  public Inferring(List<String> args) {
    this.program = ExprParser.parse(source(Integer.parseInt(args.get(0))));
  }

  /** Also valid OCaml. */
  public static String source(int definitions) {
    return IntStream.range(1, definitions)
        .mapToObj(i -> "let f" + i + " x = f" + (i - 1) + " (f" + (i - 1) + " x)\n")
        .collect(joining("", "let f0 x = x\n", ""));
  }

  @Override
  public Object run() {
    return AlgorithmW.infer(program);
  }

  @Override
  public void verify(Object result) {
    checkState(
        result instanceof Inference.Typed typed && Types.format(typed.type()).equals("a -> a"));
  }
}
