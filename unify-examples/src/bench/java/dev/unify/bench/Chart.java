package dev.unify.bench;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** An SVG chart of time against size, both on logarithmic axes, with a panel for each family. */
final class Chart {
  static final List<Integer> SIZES = List.of(1000, 10_000, 100_000, 1_000_000);

  private static final int PANEL = 180;
  private static final int LEFT = 70;
  private static final int TOP = 50;
  private static final int STEP = 44;
  private static final int DECADE = 36;
  private static final List<String> TIMES =
      List.of("1 s", "100 ms", "10 ms", "1 ms", "100 µs", "10 µs", "1 µs");
  private static final String OURS = "#0b5fa5";
  private static final String PEER = "#c8551b";

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String draw(
      BiFunction<Family, Integer, Figure> unify, BiFunction<Family, Integer, Figure> tuProlog) {
    Chart chart = new Chart();
    int width = LEFT + PANEL * Family.values().length;
    for (int i = 0; i < TIMES.size(); i++) {
      int y = TOP + i * DECADE;
      chart.text(LEFT - 40, y + 4, "#333", TIMES.get(i));
      chart.add("<path d='M%d %dH%d' stroke='#ddd'/>", LEFT - 10, y, width - 20);
    }
    int left = LEFT;
    for (Family family : Family.values()) {
      chart.text(left + 3 * STEP / 2, TOP - 12, "#000", family.toString());
      for (int i = 0; i < SIZES.size(); i++) {
        chart.text(
            left + i * STEP,
            TOP + 6 * DECADE + 20,
            "#333",
            List.of("1k", "10k", "100k", "1M").get(i));
      }
      chart.series(left, PEER, size -> tuProlog.apply(family, size));
      chart.series(left, OURS, size -> unify.apply(family, size));
      left += PANEL;
    }
    chart.text(width / 2 - 220, 16, OURS, "● unify");
    chart.text(width / 2 + 60, 16, PEER, "● tuProlog (×: stack overflow, or over 1 s)");
    return String.format(
        Locale.ROOT,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12' text-anchor='middle'>\n<rect width='100%%' height='100%%' fill='#fff'/>\n%s</svg>\n",
        width,
        TOP + 7 * DECADE,
        chart.svg);
  }

  private void series(int left, String colour, IntFunction<Figure> figures) {
    List<String> points = new ArrayList<>();
    for (int i = 0; i < SIZES.size(); i++) {
      Figure figure = figures.apply(SIZES.get(i));
      int x = left + i * STEP;
      if (!figure.isMeasured() || figure.nanos() > 1e9) {
        text(x, TOP + 4, colour, "×");
        break;
      }
      long y = TOP + Math.round(DECADE * (9 - Math.log10(figure.nanos())));
      points.add(x + "," + y);
      add("<circle cx='%d' cy='%d' r='3' fill='%s'/>", x, y, colour);
    }
    add("<polyline points='%s' fill='none' stroke='%s'/>", String.join(" ", points), colour);
  }

  private void text(int x, int y, String colour, String text) {
    add("<text x='%d' y='%d' fill='%s'>%s</text>", x, y, colour, text);
  }

  @FormatMethod
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
