package dev.unify;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * How a {@link TermPrinter} writes one application. A higher precedence binds more tightly, and the
 * printer adds only the parentheses that are needed. Symbols are written exactly as given, so
 * include any spaces.
 */
public final class Notation {
  /** The precedence of what never needs parentheses. */
  static final int ATOM = Integer.MAX_VALUE;

  /** The demand of a place where anything may stand without parentheses. */
  static final int ANY = Integer.MIN_VALUE;

  final String open;
  final String separator;
  final String close;

  /** What a constant is written as. */
  final String alone;

  /** For a list, what comes before a tail that is not a list. */
  final @Nullable String bar;

  final int precedence;

  /** The least precedence that needs no parentheses, in the first, a middle and the last place. */
  private final int first;

  private final int middle;
  private final int last;

  private Notation(
      String open, String separator, String close, String alone, @Nullable String bar) {
    this.open = requireNonNull(open);
    this.separator = requireNonNull(separator);
    this.close = requireNonNull(close);
    this.alone = requireNonNull(alone);
    this.bar = bar;
    this.precedence = ATOM;
    this.first = ANY;
    this.middle = ANY;
    this.last = ANY;
  }

  private Notation(String open, String separator, int precedence, boolean left, boolean right) {
    checkArgument(precedence < ATOM, "the precedence must be less than %s", ATOM);
    this.open = open;
    this.separator = separator;
    this.close = "";
    this.alone = (open.isEmpty() ? separator : open).strip();
    this.bar = null;
    this.precedence = precedence;
    this.middle = precedence + 1;
    this.first = left ? precedence : middle;
    this.last = right ? precedence : middle;
  }

  /** Writes {@code name(a, b)}, or the name alone for a constant. */
  public static Notation call(String name) {
    return new Notation(name + "(", ", ", ")", name, null);
  }

  /** Writes {@code name a b}, as in {@code List (List a)}. */
  public static Notation prefix(String name, int precedence) {
    return new Notation(name + " ", " ", precedence, false, false);
  }

  /** Writes the symbol between any number of arguments. It groups to neither side. */
  public static Notation infix(String symbol, int precedence) {
    return new Notation("", symbol, precedence, false, false);
  }

  /** Writes the symbol between the arguments, so that {@code a - b - c} is {@code (a - b) - c}. */
  public static Notation infixLeft(String symbol, int precedence) {
    return new Notation("", symbol, precedence, true, false);
  }

  /** Writes the symbol between the arguments, so that {@code a ^ b ^ c} is {@code a ^ (b ^ c)}. */
  public static Notation infixRight(String symbol, int precedence) {
    return new Notation("", symbol, precedence, false, true);
  }

  /** Writes the arguments between brackets, as in <code>{a; b}</code> or {@code Map<K, V>}. */
  public static Notation brackets(String open, String separator, String close) {
    return new Notation(open, separator, close, open + close, null);
  }

  /**
   * Writes a chain of binary list cells as {@code [a, b]} or {@code [a, b | T]}. The empty list is
   * the constant that is written as {@code open} followed by {@code close}.
   */
  public static Notation list(String open, String separator, String bar, String close) {
    return new Notation(open, separator, close, open + close, requireNonNull(bar));
  }

  int demand(int index, int arity) {
    return index == arity - 1 ? last : index == 0 ? first : middle;
  }
}
