package dev.unify.syntax;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * A stretch of a source text, in {@code char} offsets from 0.
 *
 * @param start the first offset inside
 * @param end the first offset after it
 */
public record Span(int start, int end) {
  /** Requires {@code 0 <= start <= end}. */
  public Span {
    checkArgument(0 <= start && start <= end, "not a span: %s to %s", start, end);
  }
}
