package dev.unify.syntax;

import static java.util.Objects.requireNonNull;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Notation;
import dev.unify.Term;
import dev.unify.TermPrinter;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads terms and equations in Prolog's syntax, with ISO Prolog's standard operators and escapes.
 *
 * <ul>
 *   <li>A name that starts with a capital or {@code _} is a named variable; {@code _} alone is a
 *       fresh one. Any other name is an operator, and so is a {@code 'quoted atom'} and a
 *       capitalized name with arguments, as in {@code P(X)}.
 *   <li>A number or a {@code "string"} is a constant. Numbers are equal by type and value.
 *   <li>{@code [a, b | T]} is built from the operators {@code [|]} and {@code []}, {@code (a, b)}
 *       from {@code ','}, and <code>{a}</code> from <code>{}</code>.
 *   <li>Comments run from {@code %} to the end of the line, or are written as in Java's blocks.
 * </ul>
 *
 * <p>Parsing is linear in the text, and nesting is limited only by memory.
 */
public final class TermParser {
  private TermParser() {}

  /**
   * Reads one term, which may end with a full stop.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static Term<String> term(String text) {
    return term(text, Names.PROLOG);
  }

  /**
   * The same in a textbook's notation, such as {@code Knows(John, x)}. The names that pass the test
   * are variables, and may end in primes or subscripts. Any other name but {@code _} is a constant.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static Term<String> term(String text, Predicate<String> isVariable) {
    return term(text, new Names(requireNonNull(isVariable, "isVariable")));
  }

  private static Term<String> term(String text, Names names) {
    Cursor cursor = new Cursor(text);
    Term<String> term = new TermReader(cursor, names).read(Operator.LOOSEST, false);
    cursor.acceptSign(".");
    cursor.expectEnd();
    return term;
  }

  /**
   * Reads equations written with {@code =}, {@code ≐}, {@code ≟}, {@code .=}, {@code =.=}, {@code
   * ?=} or {@code =?}. They are separated by line breaks, commas or full stops, and may stand in
   * braces or parentheses, and after {@code MGU}, {@code UNIFY} or {@code ?-}. {@code UNIFY(s, t)}
   * is {@code s = t}. The origin of each is its {@link Span}.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static List<Equation<String>> equations(String text) {
    return new EquationReader(text, Names.PROLOG, null).read();
  }

  /**
   * The same, but each {@code dif(S, T)} or {@code S ≠ T} among the equations goes to the consumer,
   * as the equation that must not hold.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static List<Equation<String>> equations(
      String text, Consumer<Equation<String>> onDisequality) {
    return new EquationReader(text, Names.PROLOG, requireNonNull(onDisequality, "onDisequality"))
        .read();
  }

  /**
   * The same, with the variables of {@link #term(String, Predicate)}.
   *
   * @param onDisequality null if a disequality is an error
   * @throws SyntaxException if the text is anything else
   */
  public static List<Equation<String>> equations(
      String text,
      Predicate<String> isVariable,
      @Nullable Consumer<Equation<String>> onDisequality) {
    return new EquationReader(
            text, new Names(requireNonNull(isVariable, "isVariable")), onDisequality)
        .read();
  }

  /**
   * Returns a printer without a length limit, whose output {@link #term} reads back. It writes
   * {@code '+'(a, b)}, and a variable named {@code a} as {@code _a}.
   */
  public static TermPrinter<String> printer() {
    return printer(Names.PROLOG);
  }

  /**
   * Returns the printer for {@link #term(String, Predicate)}. It quotes a constant that passes the
   * test.
   */
  public static TermPrinter<String> printer(Predicate<String> isVariable) {
    return printer(new Names(requireNonNull(isVariable, "isVariable")));
  }

  private static TermPrinter<String> printer(Names names) {
    return TermPrinter.<String>standard()
        .withLimit(Integer.MAX_VALUE)
        .withVariableSpelling(
            name ->
                names.chosen() != null && names.isVariable(name)
                    ? name
                    : Constants.spellVariable(name))
        .withNotation(app -> plainNotation(app, names));
  }

  /** Returns {@link #printer()}, except that it writes {@code a + b} and <code>{a}</code>. */
  public static TermPrinter<String> infixPrinter() {
    return infixPrinter(Names.PROLOG);
  }

  /** Returns {@link #printer(Predicate)}, with the operators of {@link #infixPrinter()}. */
  public static TermPrinter<String> infixPrinter(Predicate<String> isVariable) {
    return infixPrinter(new Names(requireNonNull(isVariable, "isVariable")));
  }

  private static TermPrinter<String> infixPrinter(Names names) {
    return printer(names)
        .withNotation(
            app -> {
              Operator infix = app.arity() == 2 ? Operator.INFIX.get(app.op()) : null;
              if (infix != null) {
                return infix.notation();
              }
              return app.arity() <= 1 && app.op().equals(Constants.BRACES)
                  ? Notation.brackets("{", "", "}")
                  : app.arity() == 1 && Operator.PREFIX.containsKey(app.op())
                      ? Notation.call(app.op())
                      : plainNotation(app, names);
            });
  }

  private static Notation plainNotation(App<String> app, Names names) {
    return app.arity() == 2 && app.op().equals(Constants.CONS)
        ? Notation.list("[", ", ", " | ", "]")
        : Notation.call(Constants.spell(app.op(), app.arity(), names));
  }
}
