package dev.unify.bench.harness;

import static java.util.stream.Collectors.joining;

import java.io.PrintStream;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Stream;

/** A Markdown table, printed a row at a time as its figures come in. */
public record Table(PrintStream out) {
  public void start(String title, String... columns) {
    out.println("\n### " + title + "\n");
    row((Object[]) columns);
    row(Collections.nCopies(columns.length, "---").toArray());
  }

  public void row(Object... cells) {
    out.println(Stream.of(cells).map(String::valueOf).collect(joining(" | ", "| ", " |")));
  }

  /** Writes {@code **2.5** (5 ms ±3% / 2 ms ±1%)}. */
  public static String comparison(Figure ours, Figure other) {
    return "**" + ratio(ours.nanos() / other.nanos()) + "** (" + ours + " / " + other + ")";
  }

  public static String ratio(double ratio) {
    return Double.isNaN(ratio) ? "-" : Figure.rounded(ratio);
  }

  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
