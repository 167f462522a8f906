package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input as it comes out of another system gets its answer, or a refusal that names the cause. */
class PastedInputTest {
  @ParameterizedTest
  @ValueSource(strings = {"| ?- f(X) = f(a).", "  | ?- X = Y.\n| ?- Y = a.", "12 ?- X = a."})
  void aPrologPromptIsLeftOut(String input) {
    assertThat(Run.of("solve", input).out()).startsWith("X = a\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# let one = 1;;",
        "utop # let one = 1;;",
        "# let two = 2;;\n# let one = two;;",
        "ghci> let one = 1",
        "#\u00A0let one = 1"
      })
  void aTopLevelPromptIsLeftOut(String input) {
    assertThat(Run.of("infer", input).out()).endsWith("one : Nat\n");
  }

  @Test
  void aPromptMovesNoColumnAndIsOneOnlyAtTheStart() {
    Run.of("infer", "# 1 + )").assertRefused("column 7");
    Run.of("infer", "1\n# 2").assertRefused("found '#'");
    assertThat(Run.of("solve", "# = X")).isEqualTo(Run.answered("X = '#'\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "solve => f(X), f(a) => between the two terms",
        "solve => f(X) f(a) => between the two terms",
        "solve => likes(X, b). => a fact",
        "solve => p(X) :- q(X). => a clause",
        "solve => fof(a1, axiom, ! [X] : p(X)). => TPTP",
        "match => p(X) & q = p(a) & q => conjunction",
        "infer => 3. => float",
        "infer => x *. y => float",
        "infer => letrec f = f in f => `let rec`",
        "infer => true & false => &&"
      })
  void theCauseIsNamedInEveryFormat(String command, String input, String cause) {
    Run.of(command, input).assertRefused(cause);
    assertThat(Run.of(command, "--format", "json", input).out()).contains(cause);
  }

  @Test
  void aProgramMayBindLetrec() {
    assertThat(Run.of("infer", "fun letrec -> letrec 1 = 2").code()).isEqualTo(0);
  }
}
