package dev.unify.syntax;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Ints;
import dev.unify.internal.text.Characters;
import dev.unify.syntax.Source.Label;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Draws source lines with their labels. */
final class Excerpts {
  private static final int WIDTH = 120;
  private static final int CONTEXT_BEFORE = 40;
  private static final ImmutableSet<UnicodeScript> DOUBLE_WIDTH =
      ImmutableSet.of(
          UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.HANGUL);

  private Excerpts() {}

  static String render(Source source, List<Label> labels) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, labels.size()).boxed().toList());
    order.sort(Comparator.comparingInt(i -> labels.get(i).span().start()));
    int lastLine = labels.stream().mapToInt(l -> source.line(l.span().start())).max().orElse(1);
    String gutter = "%" + Integer.toString(lastLine).length() + "s | ";
    List<String> rows = new ArrayList<>();
    Span window = null;
    for (int index : order) {
      Span span = labels.get(index).span();
      int line = source.line(span.start());
      int start = Ints.constrainToRange(span.start(), source.lineStart(line), source.lineEnd(line));
      boolean isNewWindow = window == null || start > window.end();
      if (window == null || isNewWindow) {
        window = windowAround(source, line, start);
      }
      String lead = window.start() > source.lineStart(line) ? "..." : "";
      if (isNewWindow) {
        String trail = window.end() < source.lineEnd(line) ? "..." : "";
        rows.add(
            gutter.formatted(line) + lead + visible(source, window.start(), window.end()) + trail);
      }
      int indent = lead.length() + width(visible(source, window.start(), start));
      int end = Ints.constrainToRange(span.end(), start, window.end());
      String marks =
          (index == 0 ? "^" : "-").repeat(Math.max(1, width(visible(source, start, end))));
      rows.add(gutter.formatted("") + " ".repeat(indent) + marks + " " + labels.get(index).text());
    }
    return rows.stream().map(String::stripTrailing).collect(joining("\n"));
  }

  private static Span windowAround(Source source, int line, int offset) {
    int start = source.lineStart(line);
    int end = source.lineEnd(line);
    if (end - start > WIDTH) {
      start = Math.max(start, offset - CONTEXT_BEFORE);
      end = Math.min(end, start + WIDTH);
    }
    return new Span(start, end);
  }

  /** A terminal must show the text, not obey it. */
  private static String visible(Source source, int start, int end) {
    StringBuilder shown = new StringBuilder();
    source
        .text()
        .substring(start, end)
        .codePoints()
        .map(c -> Characters.isSpace(c) ? ' ' : Characters.isInvisible(c) ? 0xFFFD : c)
        .forEach(shown::appendCodePoint);
    return shown.toString();
  }

  private static int width(String text) {
    return text.codePoints()
        .map(
            c ->
                Character.getType(c) == Character.NON_SPACING_MARK
                    ? 0
                    : DOUBLE_WIDTH.contains(UnicodeScript.of(c)) ? 2 : 1)
        .sum();
  }
}
