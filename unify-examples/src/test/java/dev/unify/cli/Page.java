package dev.unify.cli;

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
          pages.add(new Page(file, Files.readString(file).replace("\r\n", "\n")));
        }
      }
    }
    return pages;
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
