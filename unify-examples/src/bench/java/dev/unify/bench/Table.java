package dev.unify.bench;

import static java.util.stream.Collectors.joining;

import java.io.PrintStream;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Stream;

/** A Markdown table, printed a row at a time as its figures come in. */
record Table(PrintStream out) {
  void start(String title, String... columns) {
    out.println("\n### " + title + "\n");
    row((Object[]) columns);
    row(Collections.nCopies(columns.length, "---").toArray());
  }

  void row(Object... cells) {
    out.println(Stream.of(cells).map(String::valueOf).collect(joining(" | ", "| ", " |")));
  }

  static String ratio(Figure ours, Figure other, double target) {
    return ratio(ours.nanos() / other.nanos(), target);
  }

  static String ratio(double ratio, double target) {
    return Double.isNaN(ratio)
        ? "-"
        : Figure.rounded(ratio) + (ratio <= target ? "" : " **missed**");
  }

  static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
