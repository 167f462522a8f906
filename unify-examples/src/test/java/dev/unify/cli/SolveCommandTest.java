package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"solve", "match", "generalize", "infer"})
  void aDefaultOptionChangesNothing(String task) {
    for (String text :
        List.of("f(X) = f(a)", "fun x -> x", "", "@file", "${sys:user.home}", "solve", "\"a\"")) {
      assertThat(Run.of(task, text)).isEqualTo(Run.of(task, "--format=text", text));
      assertThat(Run.of(task, text, text)).isEqualTo(Run.of(task, "--format=text", text, text));
    }
  }

  @Test
  void printsABindingOnEachLine() {
    assertThat(Run.of("solve", "f(X, g(Y)) = f(a, g(X))"))
        .isEqualTo(Run.answered("X = a\nY = a\n"));
    assertThat(Run.of("solve", "f(_, a) = f(b, _)")).isEqualTo(Run.answered("true\n"));
  }

  @Test
  void namesTheLinesAtFault() {
    assertThat(Run.of("solve", "X = a", "Z = c", "Y = X", "Y = b"))
        .isEqualTo(
            new Run(
                1,
                """
                no solution (clash): cannot unify a with b
                conflict:
                  line 1: X = a
                  line 3: Y = X
                  line 4: Y = b
                """,
                ""));
    assertThat(Run.of("solve", "X = f(X)").out())
        .startsWith("no solution (occurs): X occurs in f(X)");
  }

  @Test
  void hintsAtCapitals() {
    assertThat(Run.of("solve", "f(x) = f(a)").out())
        .contains("hint: x is a constant here; variables are capitalized");
  }

  @Test
  void pointsAtBadSyntax() {
    Run run = Run.of("solve", "X = a", "f(X, = b");
    run.assertRefused("line 2, column 6: expected");
    assertThat(run.err()).contains("^");
  }

  @Test
  void showsTheRules() {
    assertThat(Run.of("solve", "--steps", "f(a, b) = f(X, b)").out())
        .isEqualTo(
            """
            goal         {f(a, b) = f(X, b)}
            decompose    {a = X, b = b}
            swap         {X = a, b = b}
            eliminate    {b = b}  with X := a
            decompose    {}

            X = a
            """);
  }

  @Test
  void solvesTheTextbookTypes() {
    assertThat(Run.of("solve", "--types", "(Nat -> r) -> (r -> u) = t -> (s -> s) -> t").out())
        .isEqualTo("t = Nat -> s -> s\nr = s -> s\nu = Nat -> s -> s\n");
  }

  @Test
  void namesSharedPartsOfAHugeAnswer() {
    String doubling =
        IntStream.rangeClosed(1, 200)
            .mapToObj(i -> "X%d = f(X%d, X%d)".formatted(i, i - 1, i - 1))
            .collect(joining("\n"));
    Run run = Run.of("solve", doubling);
    assertThat(run.out()).contains("\nwhere\n");
    assertThat(run.out().length()).isLessThan(20_000);
  }

  @Test
  void matchesAndGeneralizes() {
    assertThat(Run.of("match", "g(X)", "g(f(X))")).isEqualTo(Run.answered("X = f(X)\n"));
    assertThat(Run.of("match", "g(a) = g(X)").code()).isEqualTo(1);
    assertThat(Run.of("generalize", "f(a, a)", "f(b, b)").out())
        .matches("f\\((\\w+), \\1\\)\nleft:  \\{\\1 = a}\nright: \\{\\1 = b}\n");
    Run.of("match", "a", "b", "c").assertRefused("give two terms");
    Run.of("generalize", "a", "f(").assertRefused("second term, line 1, column 3");
  }

  @Test
  void refusesMisuse() {
    Run.of().assertRefused("Usage: unify");
    Run.of("slove").assertRefused("solve");
    Run.of("match", "--format", "dot", "a", "a").assertRefused("has no format dot");
    Run.of("solve", "--steps", "a = a, ".repeat(2000)).assertRefused("up to 10,000 characters");
  }

  @Test
  void solvesOverInfiniteTerms() {
    assertThat(Run.of("solve", "--recursive", "X = f(X, Y), Y = a"))
        .isEqualTo(Run.answered("X = f(X, a)\nY = a\n"));
    assertThat(
            Run.of("solve", "--recursive", "--format", "json", "X = f(X), Y = g(X)")
                .json()
                .get("cycles")
                .toString())
        .isEqualTo("[\"X\"]");
    assertThat(Run.of("solve", "--recursive", "X = f(X), X = f(a)").out())
        .startsWith("no solution (clash): cannot unify f(X) as X with a");
    Run.of("solve", "--recursive", "--steps", "X = a").assertRefused("neither --recursive nor dif");
  }

  @Test
  void printsTheDisequalitiesThatAreLeftOpen() {
    assertThat(Run.of("solve", "dif(X, a), Y ≠ b, X ≠ g(Z), X = g(W)"))
        .isEqualTo(Run.answered("X = g(W)\ndif(Y, b)\ndif(g(W), g(Z))\n"));
    assertThat(Run.of("solve", "--format", "json", "X ≠ a").json().get("disequalities").toString())
        .isEqualTo("[\"dif(X, a)\"]");
    assertThat(Run.of("solve", "X ≠ a", "Z = b", "X = a"))
        .isEqualTo(
            new Run(
                1,
                """
                no solution (clash): a must differ from a
                conflict:
                  line 1: dif(X, a)
                  line 3: X = a
                """,
                ""));
  }

  @Test
  void saysWhenTheConflictAloneFailsInAnotherWay() {
    assertThat(Run.of("solve", "X = a, X = f(X)").out())
        .contains("note: this conflict alone fails in another way: X occurs in f(X)");
    assertThat(Run.of("solve", "X = a, f(X, b) = f(c, d)").out())
        .contains("another way: cannot unify b with d");
    assertThat(Run.of("solve", "Y = b, X = g(Y), X = a").out()).doesNotContain("note");
  }

  @Test
  void answersInTheStyleOfTheQuestion() {
    assertThat(Run.of("solve", "X = 1+2*(3-Y)")).isEqualTo(Run.answered("X = 1 + 2 * (3 - Y)\n"));
    assertThat(Run.of("solve", "?- (X, Y) .= (a+b, c)"))
        .isEqualTo(Run.answered("X = a + b\nY = c\n"));
    assertThat(Run.of("solve", "X = +(1, 2)")).isEqualTo(Run.answered("X = '+'(1, 2)\n"));
  }

  @Test
  void warnsOfATypeConstantThatLooksLikeAVariable() {
    Run run = Run.of("solve", "--types", "T1 = Nat");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("--variables=T");
    assertThat(
            Run.of("solve", "--types", "--format=json", "T1 = Nat")
                .json()
                .getAsJsonArray("warnings"))
        .hasSize(1);
    assertThat(Run.of("solve", "--types", "--variables", "T", "T1 = Nat"))
        .isEqualTo(Run.answered("T1 = Nat\n"));
  }

  @Test
  void keepsTypesDifferent() {
    Run open = Run.of("solve", "--types", "[a] ≠ b, b = [c]");
    assertThat(open).isEqualTo(Run.answered("b = List c\ndif (List a) (List c)\n"));
    assertThat(Run.of("solve", "--types", "dif(a, b), a = b").code()).isEqualTo(1);
  }
}
