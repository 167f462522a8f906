package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unify.cli.input.Arguments;
import dev.unify.cli.input.Input;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
  private static final String PROBLEM = "f(Año,\t名)\u00A0≐ f(café, Y)\r\n\r\nZ = Y\r\n";
  private static final Run ANSWER = Run.answered("Año = café\nY = 名\nZ = 名\n");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEachEncodingWithOrWithoutAMark(String name) {
    Charset charset = Charset.forName(name);
    assertThat(Run.withInput(PROBLEM.getBytes(charset), "solve")).isEqualTo(ANSWER);
    assertThat(Run.withInput(("\uFEFF" + PROBLEM).getBytes(charset), "solve", "-"))
        .isEqualTo(ANSWER);
    assertThat(Run.withInput("\uFEFFλé. (é\u00A0: a × b → a)\r\n".getBytes(charset), "infer").out())
        .isEqualTo("(a * b -> a) -> a * b -> a\n");
  }

  @Test
  void readsAFile() throws IOException {
    String file = Files.writeString(folder.resolve("problem.txt"), PROBLEM).toString();
    assertThat(Run.of("solve", file)).isEqualTo(ANSWER);
    assertThat(Run.of("solve", "--file", file)).isEqualTo(ANSWER);
    Run.of("solve", "--file", file, "a = a").assertRefused("not both");
    Run.of("solve", "--file", file + "x").assertRefused("there is no such file");
    Run.of("solve", "missing.txt").assertRefused("there is no file of this name either");
  }

  @Test
  void namesBytesThatCannotBeRead() {
    Run.withInput(
            "a = a\nX = café.".getBytes(java.nio.charset.StandardCharsets.ISO_8859_1), "solve")
        .assertRefused("line 2, column 8: byte 0xE9 is not valid UTF-8");
    Run.withInput(new byte[64], "solve").assertRefused("is not text");
    Run.of("solve", "X = caf\uFFFD").assertRefused("bytes that are not UTF-8");
  }

  @Test
  void refusesEmptyInputButNotAnEmptySet() {
    Run.withInput("\uFEFF\r\n".getBytes(UTF_8), "solve").assertRefused("standard input is empty");
    assertThat(Run.of("solve", "{}")).isEqualTo(Run.answered("true\n"));
  }

  @Test
  void refusesInputOverTheLimit() {
    Run.withInput(new byte[Input.MOST_BYTES + 1], "infer").assertRefused("limit of 16 MiB");
  }

  @Test
  void recoversArgumentsFromTheCommandLine() {
    String[] garbled = {"solve", "X = caf\uFFFD\uFFFD"};
    assertThat(Arguments.recover(garbled, "java\0solve\0X = café\0"))
        .asList()
        .containsExactly("solve", "X = café")
        .inOrder();
    assertThat(Arguments.recover(garbled, "java\0@arguments\0")).isEqualTo(garbled);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1 = X",
        "-1=X",
        "-a = X",
        "-Y=X",
        "-f(a) = X",
        "-h = X",
        "- (a) = X",
        "-(-a) = X"
      })
  void anArgumentThatStartsWithADashMayBeInput(String equation) {
    Run run = Run.of("solve", "Z = b", equation, "--format", "text");
    assertThat(run).isEqualTo(Run.of("solve", "--", "Z = b", equation));
    assertThat(run.code()).isEqualTo(0);
  }

  @Test
  void optionsAreStillOptions() throws IOException {
    String file = Files.writeString(folder.resolve("a=b (1).txt"), PROBLEM).toString();
    assertThat(Run.of("solve", "-f" + file)).isEqualTo(ANSWER);
    Run.of("solve", "--stpes", "a = a").assertRefused("Unknown option");
    Run.of("infer", "--size-limit", "-1", "1").assertRefused("cannot be negative");
    assertThat(Run.of("match", "X", "-1")).isEqualTo(Run.answered("X = -1\n"));
  }

  @Test
  void aBadOptionIsRefusedInJsonIfThatWasAskedFor() {
    for (Run run :
        List.of(
            Run.of("solve", "--format", "json", "--oops"),
            Run.of("infer", "--size-limit=big", "--format=JSON", "1"))) {
      assertThat(run.code()).isEqualTo(2);
      assertThat(run.json().get("status").getAsString()).isEqualTo("error");
      assertThat(run.err()).isEmpty();
    }
  }
}
