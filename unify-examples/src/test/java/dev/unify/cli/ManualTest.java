package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's Java prints what its comments say, and its commands print what follows them. */
final class ManualTest {

  static Stream<Page> pagesWithJava() throws IOException {
    return Page.all().stream().filter(page -> !page.blocks("java").isEmpty());
  }

  /**
   * A page is one program, with just the imports that it shows. A block that declares a class goes
   * beside its main method.
   */
  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void theJavaRuns(Page page, @TempDir Path folder) throws Exception {
    StringBuilder statements = new StringBuilder();
    StringBuilder classes = new StringBuilder();
    StringBuilder imports = new StringBuilder();
    for (String whole : page.blocks("java")) {
      Page.groups("(?m)^(import .*\n)", whole).forEach(imports::append);
      String block = whole.replaceAll("(?m)^import .*\n+", "");
      (block.matches("(?s)(sealed|class) .*") ? classes : statements).append(block);
    }
    String source =
        imports
            + ("class Example { public static void main(String[] args) {\n" + statements + "}}\n")
            + classes;
    Process java =
        new ProcessBuilder(
                System.getProperty("java.home") + File.separator + "bin" + File.separator + "java",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                Files.writeString(folder.resolve("Example.java"), source).toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), UTF_8);

    assertWithMessage(printed).that(java.waitFor()).isEqualTo(0);
    assertThat(printed.lines().toList()).isEqualTo(Page.groups("// prints (.*)", source));
  }

  static Stream<String> transcripts() throws IOException {
    return Page.all().stream()
        .flatMap(page -> page.blocks("console").stream())
        .flatMap(block -> Page.groups("(?ms)^\\$ \\./unify (.*?)(?=^\\$ |\\z)", block).stream());
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void theCommandPrintsWhatIsShown(String transcript) {
    int lineEnd = transcript.indexOf('\n');
    Run run =
        Run.of(
            Page.groups("('[^']*'|\\S+)", transcript.substring(0, lineEnd)).stream()
                .map(word -> word.replace("'", ""))
                .toArray(String[]::new));

    assertThat((run.out() + run.err()).strip()).isEqualTo(transcript.substring(lineEnd).strip());
  }

  @ParameterizedTest
  @MethodSource("dev.unify.cli.Page#all")
  void linksLeadToFiles(Page page) {
    assertThat(
            Page.groups("]\\(([\\w./-]+)[#)]", page.text()).stream()
                .filter(link -> !Files.exists(page.file().resolveSibling(link)))
                .toList())
        .isEmpty();
  }
}
