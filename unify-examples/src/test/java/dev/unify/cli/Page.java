package dev.unify.cli;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual. */
record Page(Path file, String text) {
  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      for (Path file : Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted()).toList()) {
        if (file.toString().endsWith(".md")) {
          pages.add(read(file));
        }
      }
    }
    return pages;
  }

  static Page read(Path file) throws IOException {
    return new Page(file, Files.readString(file).replace("\r\n", "\n"));
  }

  /** The names by which a link reaches each heading. */
  List<String> anchors() {
    return groups("(?m)^#+ (.*)", text).stream()
        .map(heading -> Ascii.toLowerCase(heading).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  /** The contents of the fenced blocks in this language. */
  List<String> blocks(String language) {
    return groups("(?ms)^```" + language + "\n(.*?)^```$", text);
  }

  /** The first group of each match. */
  static List<String> groups(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
