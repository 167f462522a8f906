package dev.unify.syntax;

import java.util.List;

/**
 * Thrown by a parser for text that it cannot read. {@link #getMessage()} is ready to show to a
 * user: it has the position, what was expected, and the line with a caret. To place the error in an
 * editor, use the other methods.
 */
public final class SyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final String excerpt;
  private final int offset;
  private final int line;
  private final int column;

  /**
   * Makes the exception for a fault at one place of a source. A parser of your own may use it too.
   */
  public SyntaxException(Source source, Span span, String reason) {
    this.reason = reason;
    this.excerpt = source.excerpt(List.of(new Source.Label(span, "")));
    this.offset = span.start();
    this.line = source.line(offset);
    this.column = source.column(offset);
  }

  /** Returns what is wrong, in one line and without the position. */
  public String reason() {
    return reason;
  }

  /** Returns the {@code char} offset of the fault, from 0. */
  public int offset() {
    return offset;
  }

  /** Returns the line of the fault, counting from 1. */
  public int line() {
    return line;
  }

  /** Returns the column of the fault, counting code points from 1. */
  public int column() {
    return column;
  }

  @Override
  public String getMessage() {
    return "line " + line + ", column " + column + ": " + reason + "\n" + excerpt;
  }
}
