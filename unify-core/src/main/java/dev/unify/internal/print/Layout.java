package dev.unify.internal.print;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * What a {@code Notation} says about the text of one application.
 *
 * @param alone what a constant is written as
 * @param bar for a list, what comes before a tail that is not a list
 * @param label for a field of a row, what comes before its type; else empty
 */
public record Layout(
    String open,
    String separator,
    String close,
    String alone,
    @Nullable String bar,
    String label,
    int precedence,
    Grouping grouping) {
  /** The side on which an operator needs no parentheses around its like. */
  public enum Grouping {
    LEFT,
    RIGHT,
    NEITHER
  }

  /** What a place asks of a term that stands there without parentheses. */
  record Demand(int precedence, Grouping grouping) {
    static final Demand ONLY_ATOM = new Demand(ATOM - 1, Grouping.NEITHER);

    boolean isMetBy(Layout layout) {
      return layout.precedence > precedence
          || (layout.precedence == precedence
              && grouping != Grouping.NEITHER
              && layout.grouping == grouping);
    }
  }

  /** The precedence of what never needs parentheses. */
  private static final int ATOM = Integer.MAX_VALUE;

  public static Layout enclosed(
      String open, String separator, String close, String alone, @Nullable String bar) {
    return new Layout(
        requireNonNull(open),
        requireNonNull(separator),
        requireNonNull(close),
        requireNonNull(alone),
        bar,
        "",
        ATOM,
        Grouping.NEITHER);
  }

  public static Layout operator(String open, String separator, int precedence, Grouping grouping) {
    checkArgument(precedence < ATOM, "the precedence must be less than %s", ATOM);
    String alone = (open.isEmpty() ? separator : open).strip();
    return new Layout(open, separator, "", alone, null, "", precedence, grouping);
  }

  public Layout withLabel(String text) {
    return new Layout(open, separator, close, alone, bar, text, precedence, grouping);
  }

  /** Null where anything may stand. */
  @Nullable Demand demand(int index, int arity) {
    Grouping side =
        index == arity - 1 ? Grouping.RIGHT : index == 0 ? Grouping.LEFT : Grouping.NEITHER;
    return precedence == ATOM
        ? null
        : new Demand(precedence, side == grouping ? side : Grouping.NEITHER);
  }
}
