package dev.unify.types;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.syntax.Span;
import dev.unify.types.internal.syntax.TypeReader;
import java.util.List;

/**
 * Reads types as {@link Types} prints them, in ASCII or Unicode, in linear time. A name that starts
 * with a capital is a constructor, applied to the types after it. Any other name is a named
 * variable, {@code 'a} is {@code a}, and {@code _} is a fresh variable. Nesting is limited to
 * 250,000.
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
   * Reads equations written with {@code =} or {@code ≐}, separated by line breaks, commas or full
   * stops, and optionally between braces. The origin of each is its {@link Span}.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static List<Equation<TypeOp>> equations(String text) {
    return TypeReader.equations(text);
  }
}
