package dev.unify.types;

import static java.util.Objects.requireNonNull;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.syntax.Source;
import dev.unify.syntax.Span;
import dev.unify.syntax.SyntaxException;
import dev.unify.types.internal.syntax.TypeEquationReader;
import dev.unify.types.internal.syntax.TypeReader;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads a type of the small ML from text, such as {@code (a -> b) -> List a -> List b}. Use it to
 * declare the primitives of an {@link Environment}. The text may use ASCII or Unicode signs.
 *
 * <ul>
 *   <li>A name that starts with a capital is a constructor, applied to the types after it.
 *   <li>{@code int} and {@code nat} mean {@code Nat}, and {@code bool} means {@code Bool}. {@code
 *       string}, {@code char}, {@code float}, {@code real} and {@code unit} are constants.
 *   <li>Any other name is a named variable, and {@code 'a} means {@code a}. {@code _} is a fresh
 *       variable.
 *   <li>{@code a list} and {@code [a]} mean {@code List a}, and {@code (a, b)} means {@code a * b}.
 * </ul>
 *
 * <p>Parsing takes linear time. Nesting is limited to 250,000.
 */
public final class TypeParser {
  private TypeParser() {}

  /**
   * Reads one type.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static Term<TypeOp> type(String text) {
    return TypeReader.type(text);
  }

  /**
   * Reads a list of equations between types, such as {@code a -> Nat = Bool -> b}, for {@link
   * dev.unify.Unifier}. The origin of each equation is its {@link Span} in the text.
   *
   * <p>The list is written as for {@link dev.unify.syntax.TermParser#equations(String)}, and {@code
   * ~} may also stand for {@code =}.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static List<Equation<TypeOp>> equations(String text) {
    return new TypeEquationReader(text, Set.of(), warning -> {}, null).read();
  }

  /**
   * Reads equations as {@link #equations(String)} does, with warnings and disequalities. Use it for
   * text from a textbook, which may write type variables with capitals.
   *
   * @param variables capitalized names to read as variables. {@code X} also covers {@code X1},
   *     {@code X₁} and {@code X'}.
   * @param onWarning gets each constant that looks like a variable
   * @param onDisequality gets each {@code dif(S, T)} or {@code S ≠ T}, as the equation that must
   *     not hold
   * @throws SyntaxException if the text is anything else
   */
  public static List<Equation<TypeOp>> equations(
      String text,
      Set<String> variables,
      Consumer<Source.Label> onWarning,
      Consumer<Equation<TypeOp>> onDisequality) {
    return new TypeEquationReader(
            text,
            Set.copyOf(variables),
            requireNonNull(onWarning, "onWarning"),
            requireNonNull(onDisequality, "onDisequality"))
        .read();
  }
}
