package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's Java prints what its comments say, and its commands print what follows them. */
final class ManualTest {

  /** A block whose first line names its file. */
  private static final String FILE = "(?s)// (\\w+)\\.java\n.*";

  static Stream<Page> pagesWithOneProgram() throws IOException {
    return Page.all().stream()
        .filter(page -> page.blocks("java").stream().anyMatch(block -> !block.matches(FILE)));
  }

  @ParameterizedTest
  @MethodSource("pagesWithOneProgram")
  void theJavaRuns(Page page, @TempDir Path folder) throws Exception {
    new Snippets(folder).checkProgram(page.blocks("java"));
  }

  @Test
  void eachStepOfTheTutorialRunsOnTheFilesSoFar(@TempDir Path folder) throws Exception {
    Page page = Page.read(Path.of("../docs/tutorial.md"));
    Snippets snippets = new Snippets(folder);
    List<String> printed = new ArrayList<>();
    for (String file : page.blocks("java")) {
      String name = Page.groups(FILE, file).get(0);
      snippets.add(name, file);
      if (name.startsWith("Step")) {
        printed.addAll(snippets.run(name).lines().toList());
      }
    }

    assertThat(printed).isNotEmpty();
    assertThat(printed)
        .isEqualTo(
            Page.groups("(?s)It prints:\n\n```text\n(.*?)```", page.text()).stream()
                .flatMap(String::lines)
                .toList());
  }

  /** Each example is a block of its own, and sees every exported package. */
  @Test
  void theExamplesInTheJavadocRun(@TempDir Path folder) throws Exception {
    List<String> blocks = new ArrayList<>();
    for (String name :
        List.of("", ".adapt", ".match", ".syntax", ".testing", ".theory", ".trace", ".types")) {
      blocks.add("import dev.unify" + name + ".*;\n");
    }
    blocks.add("import java.util.*;\nimport java.util.function.*;\n");
    List<String> examples = javadocExamples();
    examples.forEach(example -> blocks.add("{\n" + example + "}\n"));

    assertThat(examples).isNotEmpty();
    new Snippets(folder).checkProgram(blocks);
  }

  private static List<String> javadocExamples() throws IOException {
    List<String> examples = new ArrayList<>();
    for (String module : List.of("unify-core", "unify-types")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          String comments = Page.read(file).text().replaceAll("(?m)^ *\\* ?", "");
          examples.addAll(Page.groups("(?s)<pre>\\{@code\n(.*?)}</pre>", comments));
        }
      }
    }
    // The others are pictures.
    return examples.stream().filter(example -> example.contains(";")).toList();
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
  void linksLeadToFilesAndHeadings(Page page) throws IOException {
    for (String link : Page.groups("]\\(([\\w./#-]+)\\)", page.text())) {
      List<String> parts = Splitter.on('#').splitToList(link);
      Path file = parts.get(0).isEmpty() ? page.file() : page.file().resolveSibling(parts.get(0));
      assertWithMessage(link).that(Files.exists(file)).isTrue();
      if (parts.size() > 1) {
        assertWithMessage(link).that(Page.read(file).anchors()).contains(parts.get(1));
      }
    }
  }
}
