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
 * Reads types in ASCII or Unicode, in linear time. Nesting is limited to 250,000.
 *
 * <ul>
 *   <li>A name that starts with a capital is a constructor, applied to the types after it.
 *   <li>{@code int} and {@code nat} are {@code Nat}, and {@code bool} is {@code Bool}. {@code
 *       string}, {@code char}, {@code float}, {@code real} and {@code unit} are constants.
 *   <li>Any other name is a named variable, {@code 'a} is {@code a}, and {@code _} is a fresh
 *       variable.
 *   <li>{@code a list} and {@code [a]} are {@code List a}, and {@code (a, b)} is {@code a * b}.
 * </ul>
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
   * Reads equations written with {@code =}, {@code ≐}, {@code ≟}, {@code .=}, {@code =.=}, {@code
   * ?=}, {@code =?} or {@code ~}. They are separated by line breaks, commas or full stops, and may
   * stand in braces or parentheses, and after {@code MGU}, {@code UNIFY} or {@code ?-}. {@code
   * UNIFY(s, t)} is {@code s = t}. The origin of each is its {@link Span}.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static List<Equation<TypeOp>> equations(String text) {
    return new TypeEquationReader(text, Set.of(), warning -> {}, null).read();
  }

  /**
   * The same, with warnings and disequalities.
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
