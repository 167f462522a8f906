package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terms as logic and AI textbooks write them. */
class NotationTest {
  @Test
  void theOptionNamesExactlyTheVariables() {
    assertThat(
            Run.of(
                "solve",
                "--variables=x,y",
                "Teaches(Kim, x1, x', _, X) = Teaches(y₂, Friend(y₂), 'x', z, X)"))
        .isEqualTo(Run.answered("y₂ = Kim\nx1 = Friend(Kim)\nx' = 'x'\n"));
    assertThat(Run.of("solve", "--variables=x", "Sees(Kim, x) = Sees(x, Sun)").out())
        .startsWith("no solution (clash): cannot unify Kim with Sun");
    assertThat(Run.of("match", "--variables=x", "P(x + A)", "P(B + A)"))
        .isEqualTo(Run.answered("x = B\n"));
    assertThat(Run.of("generalize", "--variables=x", "P(A, x) = P(A, B)").out())
        .startsWith("P(A, _1)\n");
    assertThat(Run.of("solve", "--variables=x", "--steps", "P(x) = P(A)").out())
        .contains("with x := A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "solve; Sees(Kim, x) = Sees(x, Sun); x",
        "solve; Sees(Kim, Sun) = Sees(Kim, Moon); x,y,z",
        "solve; sees(Kim, z) = sees(y1, Sun); y,z",
        "solve; Q(A, s) = Q(t, B); s,t",
        "solve; P(x, X) = P(x, a); x",
        "match; Sees(Kim, x) = Sees(Sun, x); x",
        "generalize; Sees(Kim, x) = Sees(Sun, x); x"
      })
  void withoutItThatNotationGetsAWarning(String command, String input, String names) {
    assertThat(Run.of(command, input).err())
        .containsMatch("^warning: .* give --variables=" + names + "\n");
    assertThat(Run.of(command, "--format=json", input).json().getAsJsonArray("warnings"))
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(X, y) = f(x, Y)",
        "P(X, a) = P(b, Y)",
        "f(Head, a) = f(b, Tail)",
        "f(A, 'x') = f(b, B) % x"
      })
  void prologsGetsNone(String input) {
    Run run = Run.of("solve", input);
    assertThat(run.code()).isEqualTo(0);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aClashOfSuchNamesGetsAHint() {
    assertThat(Run.of("solve", "f(x, g(y)) = f(a, z)").out())
        .endsWith("unless you give --variables=x,y,z\n");
    assertThat(Run.of("match", "f(x)", "f(a)").out()).endsWith("unless you give --variables=x\n");
    assertThat(Run.of("solve", "--variables=x", "f(x, y) = f(a, b)").out())
        .endsWith("y is a constant here, since --variables does not name it\n");
  }
}
