package dev.unify.syntax;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * A stretch of a source text, which makes a good {@linkplain dev.unify.Equation#withOrigin origin}.
 * Its ends are {@code char} offsets from 0, as for {@link String#substring(int, int)}.
 *
 * @param start the first offset inside
 * @param end the first offset after it
 */
public record Span(int start, int end) {
  /** Throws unless {@code 0 <= start <= end}. */
  public Span {
    checkArgument(0 <= start && start <= end, "not a span: %s to %s", start, end);
  }
}
