package dev.unify.types;

import static java.util.Objects.requireNonNull;

import dev.unify.syntax.Source;
import dev.unify.syntax.SyntaxException;
import dev.unify.types.internal.syntax.ExprReader;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads a program of the small ML, such as {@code let id x = x in (id 1, id true)}, for {@link
 * AlgorithmW}. The language has the textbook's lambda calculus. It also has {@code fun}, {@code
 * let}, {@code match}, tuples, lists and operators, with OCaml's spelling and precedence.
 *
 * <p>{@link Expr} has fewer forms than the language, so the parser spells the others out:
 *
 * <ul>
 *   <li>{@code x |> f} becomes {@code f x}.
 *   <li>An operator that {@code Expr} lacks becomes a call of a primitive, and so does {@code µ}.
 *   <li>{@code (+)} becomes a primitive.
 *   <li>{@code function} becomes a lambda around a match.
 * </ul>
 *
 * <p>Parsing is linear in the text, and needs no more stack for deeper nesting. Nesting is limited
 * to 250,000, and a numeral to 1,000 digits.
 */
public final class ExprParser {
  private ExprParser() {}

  /**
   * Reads one expression, or a file of top-level definitions. A file becomes an {@link
   * Expr.Program}. An expression among its definitions must follow {@code ;;}, and is bound to
   * {@code _}.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static Expr parse(String text) {
    return ExprReader.read(text, Set.of(), warning -> {});
  }

  /**
   * Reads as {@link #parse(String)} does, and warns of names that may be misread. Use it for text
   * from a textbook, which may write type variables with capitals.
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
