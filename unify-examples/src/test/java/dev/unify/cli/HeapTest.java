package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In a process of its own, since a full heap ends that. */
class HeapTest {
  @TempDir Path folder;

  private Run infer(String heap, Path input) throws IOException, InterruptedException {
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "infer",
                "--format=json",
                input.toString())
            .redirectError(err.toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  @Test
  void commentsAndQuotedTextCostNextToNothing() {
    String words = "a, ".repeat(100_000);
    assertThat(HeapNeed.ofProgram("(* " + words + " *) 1").bytes()).isLessThan(1000);
    assertThat(HeapNeed.ofTerms("% " + words + "\nX = '" + words + "' /*" + words + "*/").bytes())
        .isLessThan(1000);
    assertThat(HeapNeed.ofTerms("X = [" + words + "a]").bytes()).isGreaterThan(10_000_000);
  }

  @Test
  void refusesTextThatTheHeapCannotHold() throws IOException, InterruptedException {
    refusesAndNamesAHeapThatWouldDo("1" + "+1".repeat(300_000));
  }

  @Test
  void stopsWhenTypesFillTheHeap() throws IOException, InterruptedException {
    refusesAndNamesAHeapThatWouldDo(
        "let t x = "
            + "[".repeat(200)
            + "x"
            + "]".repeat(200)
            + " in fst (1, ["
            + "t;".repeat(5000)
            + "])");
  }

  private void refusesAndNamesAHeapThatWouldDo(String program)
      throws IOException, InterruptedException {
    Path input = Files.writeString(folder.resolve("large.ml"), program);
    Run refused = infer("-Xmx32m", input);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).doesNotContain("OutOfMemoryError");
    String message = refused.json().get("message").getAsString();
    assertThat(message).startsWith("out of memory");
    Run answered = infer(message.substring(message.indexOf("-Xmx")), input);
    assertThat(answered.json().get("type").getAsString()).isEqualTo("Nat");
  }
}
