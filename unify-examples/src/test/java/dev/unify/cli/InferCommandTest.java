package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InferCommandTest {
  @Test
  void printsATypeOrAJudgment() {
    assertThat(Run.of("infer", "fun f x -> f (f x)"))
        .isEqualTo(Run.answered("(a -> a) -> a -> a\n"));
    assertThat(Run.of("infer", "if true then succ(x y) else x(succ(y))").out())
        .startsWith("{x : Nat → Nat, y : Nat} ▷ ");
  }

  @Test
  void printsATypeForEachDefinition() {
    assertThat(Run.withInput("let id x = x\nlet pair = (id 1, id true)\n".getBytes(UTF_8), "infer"))
        .isEqualTo(Run.answered("id : a -> a\npair : Nat * Bool\n"));
  }

  @Test
  void freeNamesAreErrorsInProgramsUnlessOpen() {
    assertThat(Run.of("infer", "let a = b + 1").code()).isEqualTo(1);
    assertThat(Run.of("infer", "--open", "let a = b + 1"))
        .isEqualTo(Run.answered("assuming b : Nat\na : Nat\n"));
    assertThat(Run.of("infer", "--closed", "b + 1").code()).isEqualTo(1);
    Run.of("infer", "--closed", "--open", "1").assertRefused("not both");
  }

  @Test
  void explainsAnError() {
    Run run = Run.of("infer", "if true then x 2 else x true");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("`x` takes Nat, but this argument is Bool");
    assertThat(run.out()).contains("`x` is given Nat here");
  }

  @Test
  void showsOnlyTheFirstErrors() {
    assertThat(Run.of("infer", "let x = 1 + true\n".repeat(103)).out())
        .endsWith("... and 3 more errors\n");
  }

  @Test
  void derivesOnlyTheTextbookForms() {
    assertThat(Run.of("infer", "--steps", "λx. succ(x)").out()).contains("MGU{");
    Run.of("infer", "--steps", "let x = 1 in x").assertRefused("do not cover");
  }

  @Test
  void refusesTypesOverTheLimit() {
    String doubling =
        "let f1 x = (x, x)\n"
            + IntStream.range(1, 14)
                .mapToObj(i -> "let f%d x = f%d (f%d x)\n".formatted(i + 1, i, i))
                .collect(joining());
    assertThat(Run.of("infer", doubling).code()).isEqualTo(0);
    Run.of("infer", "--size-limit", "100", doubling)
        .assertRefused("--size-limit changes the limit");
  }

  @Test
  void warnsOnStandardErrorOrInJson() {
    String program = "function None -> suc 0 | y -> y";
    Run run = Run.of("infer", program);
    assertThat(run.code()).isEqualTo(0);
    assertThat(run.out()).doesNotContain("warning");
    assertThat(run.err()).startsWith("warning: line 1, column 10: `None` is read as a variable");
    assertThat(run.err()).contains("warning: line 1, column 18: `suc` is read as a free name");
    Run json = Run.of("infer", "--format=json", program);
    assertThat(json.err()).isEmpty();
    assertThat(
            json.json()
                .getAsJsonArray("warnings")
                .get(1)
                .getAsJsonObject()
                .get("endColumn")
                .getAsInt())
        .isEqualTo(21);
  }

  @Test
  void readsDeclaredNamesAsTypeVariables() {
    assertThat(Run.of("infer", "λv : X1 -> T. v").out()).contains("--variables=X");
    assertThat(Run.of("infer", "--variables=X,T", "λv : X1 -> T. v"))
        .isEqualTo(Run.answered("(a -> b) -> a -> b\n"));
    Run.of("infer", "--variables=X;T", "1").assertRefused("--variables takes names");
  }

  @Test
  void writesALongTypeInFullWithOrWithoutAFreeName() {
    String tuple = "(1" + ", 1".repeat(999) + ")";
    String type = "Nat" + " * Nat".repeat(999);
    assertThat(Run.of("infer", tuple).out()).isEqualTo(type + "\n");
    assertThat(Run.of("infer", "--open", "let a = fst (" + tuple + ", free)").out())
        .endsWith("a : " + type + "\n");
    assertThat(Run.of("infer", "fst (" + tuple + ", free)").out())
        .endsWith(" : " + type.replace('*', '×') + "\n");
  }

  @Test
  void cutsLongTypesShortWhenThereAreMany() {
    List<String> lines =
        Run.of("infer", "let a = 1\n" + "let a = (1, a)\n".repeat(3000)).out().lines().toList();
    assertThat(lines).hasSize(3001);
    assertThat(lines.get(2)).isEqualTo("a : Nat * (Nat * Nat)");
    assertThat(lines.get(100)).hasLength("a : ...".length() + 400);
  }
}
