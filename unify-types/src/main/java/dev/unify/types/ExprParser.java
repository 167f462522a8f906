package dev.unify.types;

import static java.util.Objects.requireNonNull;

import dev.unify.syntax.Source;
import dev.unify.syntax.SyntaxException;
import dev.unify.types.internal.syntax.ExprReader;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads the language: the textbook lambda calculus, and {@code fun}, {@code let}, {@code match},
 * tuples, lists and operators with OCaml's spelling and precedence. Parsing is linear in the text
 * and uses no stack. Nesting is limited to 250,000, and a numeral to 1,000 digits.
 *
 * <p>A form that {@link Expr} lacks is spelled out in those that it has: {@code x |> f} is {@code f
 * x}, another operator or {@code µ} is a call of a primitive, {@code (+)} is a primitive, and
 * {@code function} is a lambda around a match.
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
    return ExprReader.read(text, Set.of(), warning -> {});
  }

  /**
   * The same, with warnings.
   *
   * @param typeVariables capitalized names to read as type variables. {@code X} also covers {@code
   *     X1}, {@code X₁} and {@code X'}.
   * @param onWarning gets each name that may not be read as it was meant: a type constant that
   *     looks like a variable, or a capitalized variable in the pattern of a case
   * @throws SyntaxException if the text is anything else
   */
  public static Expr parse(
      String text, Set<String> typeVariables, Consumer<Source.Label> onWarning) {
    return ExprReader.read(text, Set.copyOf(typeVariables), requireNonNull(onWarning, "onWarning"));
  }
}
