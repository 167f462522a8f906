package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.types.Inferring.errors;
import static dev.unify.types.Inferring.infer;
import static dev.unify.types.Inferring.typeOf;
import static dev.unify.types.Inferring.typed;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import dev.unify.syntax.Source;
import dev.unify.syntax.SyntaxException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On the default stack, and in a heap of 512 MB. */
class InferenceScaleTest {
  private static final int N = 100_000;

  private static String each(int count, IntFunction<String> part) {
    return IntStream.rangeClosed(1, count).mapToObj(part).collect(joining());
  }

  private static String doubling(int depth) {
    return "let f1 x = (x, x)\n"
        + each(depth - 1, i -> "let f%d x = f%d (f%d x)\n".formatted(i + 1, i, i));
  }

  @Test
  void manyDefinitions() {
    Inference.Typed typed =
        typed("let f0 x = x\n" + each(N, i -> "let f" + i + " x = f" + (i - 1) + " (f0 x)\n"));
    assertThat(typed.definitions()).hasSize(N + 1);
    assertThat(Types.format(typed.type())).isEqualTo("a -> a");
  }

  @Test
  void longChains() {
    assertThat(typeOf("let f x = x in ".repeat(N) + "f")).isEqualTo("a -> a");
    assertThat(typeOf("let x = ".repeat(N) + "[]" + " in x".repeat(N))).isEqualTo("List a");
    assertThat(typeOf("let i x = x in " + "i ".repeat(N) + "1")).isEqualTo("Nat");
    assertThat(typeOf("f (".repeat(N) + "1" + ")".repeat(N))).isEqualTo("Nat");
    assertThat(typeOf("f" + " 1".repeat(N))).isEqualTo("a");
    assertThat(typeOf("x + ".repeat(N) + "1")).isEqualTo("Nat");
    assertThat(typeOf("x :: ".repeat(N) + "[1]")).isEqualTo("List Nat");
    assertThat(typeOf("[" + "[]; ".repeat(N) + "[1]]")).isEqualTo("List (List Nat)");
    assertThat(typeOf("if c then x else ".repeat(N) + "1")).isEqualTo("Nat");
    assertThat(typeOf("(x : " + "List (".repeat(N) + "a" + ")".repeat(N + 1)))
        .startsWith("List (List");
  }

  @Test
  void aDeepTreeIsAnnotatedComparedAndPrinted() {
    String program = "λx. ".repeat(N) + "x";
    Inference.Typed typed = typed(program);
    assertThat(typed.annotated().equals(typed.annotated())).isTrue();
    assertThat(ExprParser.parse(program).hashCode())
        .isEqualTo(ExprParser.parse(program).hashCode());
    assertThat(typed.toString()).startsWith("∅ ▷ λx : a. λx : b. ");
  }

  @Test
  void manyErrorsAndALongConflict() {
    assertThat(errors(each(1000, i -> "let x" + i + " = 1 + true\n"))).hasSize(1000);
    String chain = "(x0 + 1" + each(10_000, i -> ", x" + (i - 1) + " = x" + i) + ", x10000 = true)";
    TypeError error = ((Inference.IllTyped) infer(chain)).errors().get(0);
    assertThat(error.explain(Source.of(chain))).contains("9994 more places");
  }

  @Test
  void refusesNestingPastTheLimit() {
    assertThat(
            assertThrows(SyntaxException.class, () -> ExprParser.parse("(".repeat(10 * N)))
                .reason())
        .contains("250,000");
  }

  @Test
  void doublingTypesArePrintedShortAndThenRefused() {
    assertThat(typeOf(doubling(15))).startsWith("a -> #1 * #1 where #1 = ");
    assertThat(typeOf(doubling(15)).length()).isAtMost(403);
    assertThat(typeOf(doubling(40))).isEqualTo("TOO_LARGE");
    assertThat(typeOf(doubling(40).replace("\n", " in ") + "f40")).isEqualTo("TOO_LARGE");
    assertThat(typeOf(doubling(15), Environment.standard().withSizeLimit(1000)))
        .isEqualTo("TOO_LARGE");
  }

  @Test
  void theLimitCountsArguments() {
    String wide = "let t x = (x" + ", x".repeat(12_000) + ")\nlet l = [";
    assertThat(typeOf(wide + "t 1;".repeat(12_000) + "]")).isEqualTo("TOO_LARGE");
    assertThat(typeOf(wide + "t 1;".repeat(50) + "]")).startsWith("List (Nat * Nat * ");
  }

  @Test
  void theFreeAllowanceHasATotal() {
    String deep = "let t x = " + "[".repeat(250) + "x" + "]".repeat(250) + "\nlet l = [";
    assertThat(typeOf(deep + "t;".repeat(20_000) + "]")).isEqualTo("TOO_LARGE");
    assertThat(typeOf(deep + "t;".repeat(1000) + "]", Environment.standard().withSizeLimit(0)))
        .startsWith("List (a -> List (");
  }

  @Test
  void errorsDoNotEachKeepALargeType() {
    int n = 12_000;
    List<TypeError> errors =
        errors("fun x -> let t = (x" + ", x".repeat(n) + ") in (x + 1" + ", t + 1".repeat(n) + ")");
    assertThat(errors).hasSize(n);
    assertThat(errors.get(n - 1).message())
        .startsWith("`+` works on Nat, but this is Nat * Nat * ");
  }

  @Test
  void anExpectationGoesDownAnyDepth() {
    String program = "(" + "if true then ".repeat(N) + "0" + " else true".repeat(N) + " : Bool)";
    assertThat(Inferring.at(program, Iterables.getOnlyElement(errors(program)).span()))
        .isEqualTo("0");
  }

  @Test
  void theLimitCountsEachNameOfAGroup() {
    String type = "fun x -> " + "[".repeat(3000) + "x" + "]".repeat(3000);
    for (String group :
        List.of(
            "let rec f0 = " + type + each(3000, i -> " and f" + i + " = (f0, 0)"),
            "let (f0"
                + each(3000, i -> ", f" + i)
                + ") = (fun f -> (f"
                + ", f".repeat(3000)
                + ")) ("
                + type
                + ")")) {
      assertThat(Iterables.getOnlyElement(errors(group + " in 0")).message())
          .startsWith("the types grow too large: this definition of `f");
    }
  }
}
