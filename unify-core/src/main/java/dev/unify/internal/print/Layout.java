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
 * @param first the least precedence that needs no parentheses in the first place
 * @param middle the same between the first and the last place
 * @param last the same in the last place
 */
public record Layout(
    String open,
    String separator,
    String close,
    String alone,
    @Nullable String bar,
    String label,
    int precedence,
    int first,
    int middle,
    int last) {
  /** The precedence of what never needs parentheses. */
  static final int ATOM = Integer.MAX_VALUE;

  /** The demand of a place where anything may stand without parentheses. */
  static final int ANY = Integer.MIN_VALUE;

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
        ANY,
        ANY,
        ANY);
  }

  /** An operator that groups to the left, to the right or to neither side. */
  public static Layout operator(
      String open, String separator, int precedence, boolean left, boolean right) {
    checkArgument(precedence < ATOM, "the precedence must be less than %s", ATOM);
    int tighter = precedence + 1;
    String alone = (open.isEmpty() ? separator : open).strip();
    return new Layout(
        open,
        separator,
        "",
        alone,
        null,
        "",
        precedence,
        left ? precedence : tighter,
        tighter,
        right ? precedence : tighter);
  }

  public Layout withLabel(String text) {
    return new Layout(open, separator, close, alone, bar, text, precedence, first, middle, last);
  }

  int demand(int index, int arity) {
    return index == arity - 1 ? last : index == 0 ? first : middle;
  }
}
