package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In a process of its own, since a full heap ends that. */
class HeapTest {
  @TempDir Path folder;
  private String collector = "-XX:+UseG1GC";

  private Run java(String heap, Class<?> main, String... args)
      throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder = Jvm.running(main.getName(), Jvm.CLASS_PATH, heap, collector);
    builder.command().addAll(List.of(args));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertWithMessage("the process ends").that(process.waitFor(5, MINUTES)).isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }

  private Run infer(String heap, String format, Path input)
      throws IOException, InterruptedException {
    return java(heap, Main.class, "infer", "--format", format, input.toString());
  }

  @ParameterizedTest
  @EnumSource
  void refusesOnceWithNoByteToSpare(FullHeap.Then then) throws IOException, InterruptedException {
    assertThat(java("-Xmx64m", FullHeap.class, then.name()))
        .isEqualTo(new Run(2, FullHeap.REFUSAL, ""));
  }

  @Test
  void aDefectIsNotTakenForAFullHeap() {
    HeapWatch watch = new HeapWatch(FileDescriptor.err, new byte[0]);
    assertThrows(ArithmeticException.class, () -> watch.run(() -> Math.toIntExact(Long.MAX_VALUE)));
  }

  @Test
  void answersALongTextThatFits() throws IOException, InterruptedException {
    Path input =
        Files.writeString(
            folder.resolve("long.ml"), "let a = (((((((((1)))))))))\n".repeat(7_000) + ";; true");
    assertThat(infer("-Xmx16m", "text", input).out()).endsWith("Bool" + System.lineSeparator());
  }

  @ParameterizedTest
  @ValueSource(strings = {"G1", "Parallel", "Serial"})
  void refusesTextThatTheHeapCannotHold(String name) throws IOException, InterruptedException {
    collector = "-XX:+Use" + name + "GC";
    refusesAndNamesAHeapThatWouldDo("1" + "+1".repeat(100_000));
  }

  @Test
  void stopsWhenTypesFillTheHeap() throws IOException, InterruptedException {
    refusesAndNamesAHeapThatWouldDo(
        "let t x = "
            + "[".repeat(200)
            + "x"
            + "]".repeat(200)
            + " in fst (1, ["
            + "t;".repeat(2500)
            + "])");
  }

  private void refusesAndNamesAHeapThatWouldDo(String program)
      throws IOException, InterruptedException {
    Path input = Files.writeString(folder.resolve("large.ml"), program);
    Run refused = infer("-Xmx16m", "json", input);
    assertThat(refused.err()).isEmpty();
    assertThat(refused.code()).isEqualTo(2);
    String message = refused.json().get("message").getAsString();
    assertThat(message).containsMatch("^out of memory.* java -Xmx1g$");
    infer("-Xmx16m", "text", input).assertRefused("error: " + message);
    Run answered = infer(message.substring(message.indexOf("-Xmx")), "json", input);
    assertThat(answered.json().get("type").getAsString()).isEqualTo("Nat");
  }
}
