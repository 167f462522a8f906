package dev.unify;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.unify.internal.print.Layout;
import dev.unify.internal.print.Layout.Grouping;

/**
 * How a {@link TermPrinter} writes one application. A higher precedence binds more tightly, and the
 * printer adds only the parentheses that are needed. Symbols are written exactly as given, so
 * include any spaces.
 */
public final class Notation {
  final Layout layout;

  private Notation(Layout layout) {
    this.layout = layout;
  }

  /** Writes {@code name(a, b)}, or the name alone for a constant. */
  public static Notation call(String name) {
    return new Notation(Layout.enclosed(name + "(", ", ", ")", name, null));
  }

  /** Writes {@code name a b}, as in {@code List (List a)}. */
  public static Notation prefix(String name, int precedence) {
    return new Notation(Layout.operator(name + " ", " ", precedence, Grouping.NEITHER));
  }

  /** Writes the symbol between any number of arguments. It groups to neither side. */
  public static Notation infix(String symbol, int precedence) {
    return new Notation(Layout.operator("", symbol, precedence, Grouping.NEITHER));
  }

  /** Writes the symbol between the arguments, so that {@code a - b - c} is {@code (a - b) - c}. */
  public static Notation infixLeft(String symbol, int precedence) {
    return new Notation(Layout.operator("", symbol, precedence, Grouping.LEFT));
  }

  /** Writes the symbol between the arguments, so that {@code a ^ b ^ c} is {@code a ^ (b ^ c)}. */
  public static Notation infixRight(String symbol, int precedence) {
    return new Notation(Layout.operator("", symbol, precedence, Grouping.RIGHT));
  }

  /** Writes the arguments between brackets, as in <code>{a; b}</code> or {@code Map<K, V>}. */
  public static Notation brackets(String open, String separator, String close) {
    return new Notation(Layout.enclosed(open, separator, close, open + close, null));
  }

  /**
   * Writes a chain of binary list cells as {@code [a, b]} or {@code [a, b | T]}. The empty list is
   * the constant that is written as {@code open} followed by {@code close}.
   */
  public static Notation list(String open, String separator, String bar, String close) {
    return new Notation(Layout.enclosed(open, separator, close, open + close, requireNonNull(bar)));
  }

  /**
   * Writes a row's field {@code x(type, rest)}, and the fields after it, as <code>{x : a, y : b}
   * </code> or <code>{x : a | r}</code>. The empty row is the constant that is written as {@code
   * open} followed by {@code close}.
   *
   * @param label all that comes before this field's type, such as {@code "x : "}
   */
  public static Notation field(
      String label, String open, String separator, String bar, String close) {
    checkArgument(!label.isEmpty(), "a field's label cannot be empty");
    return new Notation(list(open, separator, bar, close).layout.withLabel(label));
  }
}
