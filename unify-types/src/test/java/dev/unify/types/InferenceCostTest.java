package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.unify.Term;
import dev.unify.cost.Cost;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The costs that the Javadoc of inference states. */
class InferenceCostTest {
  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining());
  }

  @Test
  void aLineOfAReplDoesNotPayForTheEarlierOnes() {
    Cost.assertLinear(
        n ->
            () -> {
              Environment environment = Environment.standard().closed();
              for (int i = 0; i < n; i++) {
                Term<TypeOp> type = Types.of(new TypeOp("T" + i, 0), List.of());
                environment =
                    environment.withPrimitive("v" + i, Types.nat()).withPrimitive("v" + i, type);
                Inference line =
                    AlgorithmW.infer(
                        ExprParser.parse("(v%d : T%d)".formatted(i / 2, i / 2)), environment);
                assertThat(line).isInstanceOf(Inference.Typed.class);
                assertThat(AlgorithmW.infer(ExprParser.parse("missing"), environment))
                    .isInstanceOf(Inference.IllTyped.class);
              }
            });
  }

  @Test
  void aJudgmentsStringWritesOnlyTheTypesThatItKeeps() {
    Cost.assertLinear(
        n -> { // The longer the program, the more of its types are long.
          String lets =
              "let y0 = 0\n"
                  + each(n, i -> "let y%d = (y%d, 0)\n".formatted(i + 1, Math.min(i, n / 14)));
          Inference typed = AlgorithmW.infer(ExprParser.parse(lets));
          return () -> assertThat(typed.toString()).hasLength(1003);
        });
  }
}
