package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.unify.Term;
import dev.unify.cost.Cost;
import dev.unify.syntax.Source;
import dev.unify.syntax.Span;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

  private static String nested(int depth, String inner) {
    return "[".repeat(depth) + inner + "]".repeat(depth);
  }

  private static Stream<Named<IntFunction<String>>> programs() {
    return Stream.of(
        program(
            "a chain of definitions",
            n -> "let f0 x = x\n" + each(n, i -> "let f%d x = f%d (f0 x)\n".formatted(i + 1, i))),
        program("a chain of lets", n -> "let f x = x in ".repeat(n) + "f"),
        program(
            "definitions that compare two large types",
            n ->
                "let p = %s\nlet q = %1$s\n".formatted(nested(n, "1"))
                    + "let r = p = q\n".repeat(n)),
        program(
            "lets that compare two large types",
            n ->
                "fun x -> let p = %s in let q = %1$s in ".formatted(nested(n, "x"))
                    + "let r = p = q in ".repeat(n)
                    + "r"),
        program(
            "lets that name a wide outer type",
            n ->
                "fun x -> let t = (x"
                    + ", x".repeat(n)
                    + ") in "
                    + "let u = t in ".repeat(n)
                    + "0"),
        program(
            "lets that name a deep outer type",
            n ->
                "fun x -> let t = "
                    + nested(n, "x")
                    + " in "
                    + "let u = (t, []) in ".repeat(n)
                    + "0"),
        program(
            "definitions that name a wide free type",
            n -> "let t = (x" + ", x".repeat(n) + ")\n" + "let u = t\n".repeat(n)),
        program(
            "a large group",
            n -> "let rec f0 x = x" + each(n, i -> " and f%d x = f%d x".formatted(i + 1, i))),
        program(
            "a group on one large type",
            n -> "let rec f0 = " + nested(n, "1") + each(n, i -> " and f%d = f0".formatted(i + 1))),
        program("many arguments", n -> "f" + " 1".repeat(n)),
        program("many cases", n -> "match x with 0 -> []" + " | y -> [y]".repeat(n)),
        program("many free names", n -> "(0" + each(n, i -> ", x" + i) + ")"));
  }

  private static Named<IntFunction<String>> program(String name, IntFunction<String> atSize) {
    return Named.of(name, atSize);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void readingInferringAndAnsweringAreLinear(IntFunction<String> program) {
    Cost.assertLinear(
        n ->
            () -> {
              String text = program.apply(n);
              Inference.Typed typed = (Inference.Typed) AlgorithmW.infer(ExprParser.parse(text));
              assertThat(typed.judgment().annotated().hashCode())
                  .isEqualTo(typed.annotated().hashCode());
              assertThat(typed.typeAt(new Span(text.length() - 2, text.length() - 2))).isPresent();
              assertThat(typed.definitions().size()).isLessThan(2 * n);
              assertThat(Types.format(typed.type()) + typed).isNotEmpty();
            });
  }

  @Test
  void explainingEveryErrorIsLinear() {
    for (IntFunction<String> program :
        List.<IntFunction<String>>of(
            n -> each(n, i -> "let x%d = 1 + true\n".formatted(i)),
            n -> "fun x -> (x + 1" + ", not x".repeat(n) + ")",
            n ->
                "(x0 + 1"
                    + each(n, i -> ", x%d = x%d".formatted(i, i + 1))
                    + ", not x"
                    + n
                    + ")")) {
      Cost.assertLinear(
          n ->
              () -> {
                Source source = Source.of(program.apply(n));
                Inferring.errors(source.text())
                    .forEach(error -> assertThat(error.explain(source)).startsWith("line "));
              });
    }
  }

  @Test
  void typesAndTheirEquationsAreReadInLinearTime() {
    Cost.assertLinear(
        n ->
            () ->
                assertThat(TypeParser.type("(a -> ".repeat(n) + "a" + ")".repeat(n)).variables())
                    .hasSize(1));
    Cost.assertLinear(
        n ->
            () ->
                assertThat(TypeParser.equations("MGU{" + "(a) = [b], ".repeat(n) + "}"))
                    .hasSize(n));
  }
}
