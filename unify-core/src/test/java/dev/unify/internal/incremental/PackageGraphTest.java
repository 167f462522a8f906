package dev.unify.internal.incremental;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the solver's packages to the picture in the manual. */
class PackageGraphTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/unify/internal/incremental");
  private static final Pattern ARROW = Pattern.compile("(?m)^(\\S+) +->(.{65})");
  private static final Pattern USE =
      Pattern.compile("dev\\.unify\\.internal\\.incremental\\.(?:([a-z]+)\\.)?[A-Z]");
  private static final String ROOT = "(root)";

  @Test
  void eachPackageUsesJustWhatThePictureShows() throws IOException {
    assertThat(used()).isEqualTo(drawn());
  }

  @Test
  void everyArrowPointsDown() throws IOException {
    Set<String> above = new HashSet<>();
    drawn()
        .forEach(
            (layer, used) -> {
              above.add(layer);
              assertThat(used).containsNoneIn(above);
            });
    assertThat(above).contains(ROOT);
  }

  private static Map<String, Set<String>> drawn() throws IOException {
    Map<String, Set<String>> arrows = new LinkedHashMap<>();
    ARROW
        .matcher(Files.readString(Path.of("../docs/architecture.md")))
        .results()
        .forEach(
            line ->
                arrows.put(
                    line.group(1),
                    Set.copyOf(Splitter.on(' ').omitEmptyStrings().splitToList(line.group(2)))));
    return arrows;
  }

  private static Map<String, Set<String>> used() throws IOException {
    Map<String, Set<String>> arrows = new HashMap<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String layer =
            file.getParent().equals(SOURCES) ? ROOT : file.getParent().getFileName().toString();
        Set<String> used = arrows.computeIfAbsent(layer, unused -> new HashSet<>());
        USE.matcher(Files.readString(file))
            .results()
            .forEach(use -> used.add(use.group(1) == null ? ROOT : use.group(1)));
        used.remove(layer);
      }
    }
    return arrows;
  }
}
