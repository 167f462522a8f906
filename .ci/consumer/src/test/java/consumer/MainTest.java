package consumer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Example;

/** Uses jqwik, and nothing of the test kit. */
class MainTest {
  @Example
  boolean givesTheAnswers() throws IOException {
    return Files.readString(Path.of("src/test/resources/answer.txt"))
        .equals(String.join("\n", Main.answers()) + "\n");
  }
}
