package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
  private static final String PROBLEM = "f(Año,\t名)\u00A0≐ f(café, Y)\r\n\r\nZ = Y\r\n";
  private static final Run ANSWER = Run.answered("Año = café\nY = 名\nZ = 名\n");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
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
}
