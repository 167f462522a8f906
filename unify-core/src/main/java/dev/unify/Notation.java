package dev.unify;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.unify.internal.print.Layout;
import dev.unify.internal.print.Layout.Grouping;

/**
 * Says how a {@link TermPrinter} writes one application, so that your messages use your language's
 * syntax.
 *
 * <pre>{@code
 * TermPrinter<String> printer = TermPrinter.<String>standard().withNotation(app ->
 *     app.op().equals("fn") ? Notation.infixRight(" -> ", 1) : Notation.prefix(app.op(), 2));
 * Term<String> type = TermParser.term("fn(fn(a, b), list(list(a)))");
 * System.out.println(printer.print(type)); // prints (a -> b) -> list (list a)
 * }</pre>
 *
 * <p>A higher precedence binds more tightly, and the printer adds only the parentheses that are
 * needed. Symbols are written exactly as you give them, so include any spaces.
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

  /** Writes the name and then the arguments, with spaces between, as in {@code List (List a)}. */
  public static Notation prefix(String name, int precedence) {
    return new Notation(Layout.operator(name + " ", " ", precedence, Grouping.NEITHER));
  }

  /**
   * Writes the symbol between any number of arguments, as in {@code a * b * c}. It groups to
   * neither side, so an argument of the same precedence gets parentheses.
   */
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
   * Writes a chain of list cells, each with a head and a tail, as {@code [a, b]} or {@code [a, b |
   * T]}. For that form, pass {@code "["}, {@code ", "}, {@code " | "} and {@code "]"}.
   *
   * <p>The printer knows the empty list by its text. It is the constant that your notation writes
   * as {@code open} followed by {@code close}.
   */
  public static Notation list(String open, String separator, String bar, String close) {
    return new Notation(Layout.enclosed(open, separator, close, open + close, requireNonNull(bar)));
  }

  /**
   * Writes a row of a record as {@code {x : a, y : b}}, or as {@code {x : a | r}} if the row is
   * open. Use it for each field {@code x(type, rest)}. The fields in the rest join the same braces.
   *
   * <p>The printer knows the empty row by its text. It is the constant that your notation writes as
   * {@code open} followed by {@code close}.
   *
   * @param label all that comes before this field's type, such as {@code "x : "}
   */
  public static Notation field(
      String label, String open, String separator, String bar, String close) {
    checkArgument(!label.isEmpty(), "a field's label cannot be empty");
    return new Notation(list(open, separator, bar, close).layout.withLabel(label));
  }
}
