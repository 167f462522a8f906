package dev.unify.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A program's text, for error messages. It turns an offset into a line and a column, and shows the
 * lines of an error with carets.
 *
 * <pre>{@code
 * Source source = Source.of("1 + true");
 * System.out.println(source.excerpt(List.of(new Source.Label(new Span(4, 8), "not a number"))));
 * // prints 1 | 1 + true
 * // prints   |     ^^^^ not a number
 * }</pre>
 *
 * <p>A line ends at LF, CRLF or CR. A source is immutable.
 */
public final class Source {
  private final String text;
  private final int[] lineStarts;

  /** The offset of the second half of each surrogate pair, which takes no column. */
  private final int[] secondHalves;

  private Source(String text) {
    this.text = text;
    IntStream.Builder starts = IntStream.builder().add(text.startsWith("\uFEFF") ? 1 : 0);
    IntStream.Builder halves = IntStream.builder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        starts.add(i + 1);
      } else if (i > 0 && Character.isSurrogatePair(text.charAt(i - 1), c)) {
        halves.add(i);
      }
    }
    this.secondHalves = halves.build().toArray();
    this.lineStarts = starts.build().toArray();
  }

  /**
   * Returns the source with this text. The call indexes the lines in linear time, so make one
   * source for each file and keep it.
   */
  public static Source of(String text) {
    return new Source(text);
  }

  /** Returns the text. */
  public String text() {
    return text;
  }

  /**
   * Returns the number of the line that holds this {@code char} offset. Lines count from 1. The
   * call takes logarithmic time.
   *
   * @throws IllegalArgumentException if the offset is outside the text
   */
  public int line(int offset) {
    checkArgument(0 <= offset && offset <= text.length(), "offset %s is outside the text", offset);
    int found = Arrays.binarySearch(lineStarts, offset);
    return Math.max(1, found >= 0 ? found + 1 : -found - 1);
  }

  /**
   * Returns the column of this {@code char} offset. Columns count code points, from 1. The call
   * takes logarithmic time.
   *
   * @throws IllegalArgumentException if the offset is outside the text
   */
  public int column(int offset) {
    int start = lineStart(line(offset));
    int end = Math.max(start, offset);
    return end - start - (secondHalvesBefore(end) - secondHalvesBefore(start)) + 1;
  }

  private int secondHalvesBefore(int offset) {
    int found = Arrays.binarySearch(secondHalves, offset);
    return found >= 0 ? found : -found - 1;
  }

  /**
   * Returns the numbered lines that the labels point at, with each span underlined. Put the error
   * itself first: its span is underlined with {@code ^}, and the others with {@code -}.
   *
   * <p>A long line is cut to the part around the span, and control characters are replaced. The
   * text has no final line break.
   */
  public String excerpt(List<Label> labels) {
    return Excerpts.render(this, labels);
  }

  int lineStart(int line) {
    return lineStarts[line - 1];
  }

  /** The offset of the line's break, or of the end of the text. */
  int lineEnd(int line) {
    if (line == lineStarts.length) {
      return text.length();
    }
    return lineStarts[line] - (text.startsWith("\r\n", lineStarts[line] - 2) ? 2 : 1);
  }

  /**
   * A remark about a place in the source, such as "expected Int".
   *
   * @param span the place
   * @param text the remark, which may be empty
   */
  public record Label(Span span, String text) {}
}
