package dev.unify.types;

import dev.unify.types.internal.syntax.ExprReader;

/**
 * Reads the language: the textbook lambda calculus, and {@code fun}, {@code let}, {@code match},
 * tuples, lists and operators with OCaml's spelling and precedence. Parsing is linear in the text
 * and uses no stack. Nesting is limited to 250,000, and a numeral to 1,000 digits.
 */
public final class ExprParser {
  private ExprParser() {}

  /**
   * Reads an expression, or top-level definitions as an {@link Expr.Program}. An expression among
   * those follows {@code ;;}, and is bound to {@code _}.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static Expr parse(String text) {
    return ExprReader.read(text);
  }
}
