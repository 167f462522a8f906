package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.Range;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.unify.cli.output.Terminal;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormatsTest {
  private static final String AWKWARD = "X = '\\\\input{x} $%&#^~ \"<b>'";

  private static void assertJson(Run run, int code, String expected) {
    assertThat(run.json()).isEqualTo(JsonParser.parseString(expected));
    assertThat(run.code()).isEqualTo(code);
  }

  @Test
  void jsonOfSolve() {
    assertJson(
        Run.of("solve", "--format", "json", "--steps", "X = a"),
        0,
        """
        {status: solved, substitution: {X: a}, shared: {}, stepsComplete: true,
         steps: [{rule: eliminate, equation: 'X = a', binding: {X: a}, goal: []}]}""");
    assertJson(
        Run.of("solve", "--format", "json", "X = a", "f(X) = f(b)"),
        1,
        """
        {status: 'no-solution', kind: clash, message: 'cannot unify a with b', left: a, right: b,
         path: [0], hints: [],
         conflict: [{line: 1, equation: 'X = a'}, {line: 2, equation: 'f(X) = f(b)'}]}""");
  }

  @Test
  void jsonOfMatchAndGeneralize() {
    assertJson(
        Run.of("match", "--format", "json", "X", "a"),
        0,
        "{status: solved, substitution: {X: a}, shared: {}}");
    assertJson(Run.of("match", "--format", "json", "a", "X"), 1, "{status: 'no-solution'}");
    assertJson(
        Run.of("generalize", "--format", "json", "a", "a"),
        0,
        "{status: solved, term: a, left: {}, right: {}, shared: {}}");
  }

  @Test
  void jsonOfInfer() {
    assertJson(
        Run.of("infer", "--format", "json", "let i x = x"),
        0,
        """
        {status: typed, type: 'a -> a', context: {}, definitions: [{name: i, type: 'a -> a'}]}""");
    assertJson(
        Run.of("infer", "--format", "json", "--steps", "1"),
        0,
        """
        {status: typed, type: Nat, context: {}, definitions: [], judgment: '∅ ▷ 1 : Nat',
         steps: [{rule: constant, premises: [], equations: [], mgu: {}, judgment: '∅ ▷ 1 : Nat'}]}""");
    JsonObject error =
        Run.of("infer", "--format", "json", "1 + true")
            .json()
            .getAsJsonArray("errors")
            .get(0)
            .getAsJsonObject();
    assertThat(error.keySet())
        .containsExactly(
            "line",
            "column",
            "endLine",
            "endColumn",
            "message",
            "kind",
            "expected",
            "found",
            "related",
            "hints");
    assertThat(error.get("column").getAsInt()).isEqualTo(5);
  }

  @Test
  void jsonOfBadInput() {
    Run run = Run.of("solve", "--format", "json", "f(");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.json().keySet()).containsExactly("status", "message", "line", "column");
    assertThat(run.json().get("status").getAsString()).isEqualTo("error");
  }

  @Test
  void namesStayTextInEveryFormat() {
    assertThat(
            "X = "
                + Run.of("solve", "--format", "json", AWKWARD)
                    .json()
                    .getAsJsonObject("substitution")
                    .get("X")
                    .getAsString())
        .isEqualTo(AWKWARD);
    String latex = Run.of("solve", "--format", "latex", AWKWARD).out();
    assertThat(latex).doesNotContain("\\input");
    assertThat(latex).contains("input{\\char\"7B}x{\\char\"7D} {\\char\"24}{\\char\"25}");
    assertThat(Run.of("solve", "--format", "dot", AWKWARD).out())
        .contains("\"'\\\\\\\\input{x} $%&amp;#^~ \\\"<b>'\"");
  }

  @Test
  void dotDrawsASharedNodeOnceAndMarksTheFailingEquation() {
    String graph = Run.of("solve", "--format", "dot", "X = g(a), Y = f(X, X)").out();
    assertThat(graph.lines().filter(line -> line.contains("label=\"g\""))).hasSize(1);
    assertThat(Run.of("solve", "--format", "dot", "X = a", "X = b").out())
        .contains("\"line 2: X = b\", shape=note, color=red");
  }

  @Test
  void latexHasARuleForEachStepOfADerivation() {
    assertThat(
            Run.of("infer", "--format", "latex", "λx. x")
                .out()
                .lines()
                .filter(line -> line.startsWith("\\inference")))
        .hasSize(2);
  }

  @Test
  void colourOnlyOnATerminalThatWantsIt() {
    assertThat(Run.in(true, InputStream.nullInputStream(), "solve", "a = b").out())
        .startsWith("\033[");
    assertThat(
            Run.in(true, InputStream.nullInputStream(), "solve", "--format", "json", "a = b").out())
        .doesNotContain("\033");
    assertThat(Terminal.wantsColour(true, Map.of())).isTrue();
    assertThat(Terminal.wantsColour(true, Map.of("NO_COLOR", "1"))).isFalse();
    assertThat(Terminal.wantsColour(false, Map.of())).isFalse();
  }

  @Test
  void aLabelThatIsCutKeepsEveryCharacterWhole() {
    for (String start : List.of("", "a")) {
      String name = "'" + start + "😀".repeat(150) + "'";
      String dot = Run.of("solve", "--format", "dot", name + " = " + name + "(b)").out();
      assertThat(dot).contains("😀...");
      assertThat(UTF_8.newEncoder().canEncode(dot)).isTrue();
    }
  }

  @Test
  void latexKeepsSpacesAndSetsTheFixedPoint() {
    assertThat(Run.of("solve", "--format", "latex", "'a   b' = c").out()).contains("a \\ \\ b");
    assertThat(Run.of("infer", "--format", "latex", "μx. x").out())
        .doesNotContain("\\codepoint{00B5}");
  }

  @Test
  void latexStaysWithinWhatTexCanReadAndMeasure() {
    String longName =
        Run.of("solve", "--recursive", "--format", "latex", "X = " + "a_".repeat(20_000)).out();
    assertThat(longName.lines().mapToInt(String::length).max().orElseThrow()).isLessThan(2000);
    String wide = Run.of("infer", "--format", "latex", "ж".repeat(900)).out();
    assertThat(Splitter.on("codepoint{0436}").splitToList(wide).size()).isIn(Range.closed(40, 60));
    Run.of("solve", "--recursive", "--format", "latex", "X = " + "a_".repeat(100_000))
        .assertRefused("too long for LaTeX");
  }
}
