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
 * Reads terms and equations from text, which is handy in tests, examples and tools. The operators
 * of the terms are strings.
 *
 * <pre>{@code
 * Term<String> term = TermParser.term("f(X, [a, b])");
 * System.out.println(term.variables()); // prints [X]
 * System.out.println(TermParser.printer().print(term)); // prints f(X, [a, b])
 * }</pre>
 *
 * <p>The syntax is Prolog's, with ISO Prolog's standard operators and escapes:
 *
 * <ul>
 *   <li>A name that starts with a capital or {@code _} is a {@linkplain dev.unify.Var#named named
 *       variable}. {@code _} alone is a fresh variable.
 *   <li>Any other name is an operator. So is a {@code 'quoted atom'}, and a capitalized name with
 *       arguments, as in {@code P(X)}.
 *   <li>A number or a {@code "string"} is a constant. Two numbers are equal if their types and
 *       their values are.
 *   <li>{@code [a, b | T]} is built from the operators {@code [|]} and {@code []}. {@code (a, b)}
 *       is built from {@code ','}, and {@code {a}} from {@code {}}.
 *   <li>A comment runs from {@code %} to the end of the line, or is written as a block comment in
 *       Java is.
 * </ul>
 *
 * <p>Parsing is linear in the text, and nesting is limited only by memory.
 */
public final class TermParser {
  private TermParser() {}

  /**
   * Reads one term, such as {@code f(X, a)}. The term may end with a full stop.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static Term<String> term(String text) {
    return term(text, Names.PROLOG);
  }

  /**
   * Reads one term in a textbook's notation, in which a capital does not mean a variable. For
   * {@code Knows(John, x)}, pass a test that accepts {@code x}.
   *
   * <p>The names that pass the test are variables, and may end in primes or subscripts. Any other
   * name but {@code _} is a constant.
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
   * Reads a list of equations, such as {@code X = f(Y), Y = a}. The origin of each equation is its
   * {@link Span} in the text.
   *
   * <ul>
   *   <li>The sign may be {@code =}, {@code ≐}, {@code ≟}, {@code .=}, {@code =.=}, {@code ?=} or
   *       {@code =?}.
   *   <li>Equations are separated by line breaks, commas or full stops.
   *   <li>The list may stand in braces or parentheses, and after {@code MGU}, {@code UNIFY} or
   *       {@code ?-}.
   *   <li>{@code UNIFY(s, t)} means {@code s = t}.
   * </ul>
   *
   * @throws SyntaxException if the text is anything else
   */
  public static List<Equation<String>> equations(String text) {
    return new EquationReader(text, Names.PROLOG, null).read();
  }

  /**
   * Reads equations as {@link #equations(String)} does, and also accepts {@code dif(S, T)} and
   * {@code S ≠ T} among them. Each of those goes to the consumer, as the equation that must not
   * hold. See {@link dev.unify.theory.Theories#disequality} for solving them.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static List<Equation<String>> equations(
      String text, Consumer<Equation<String>> onDisequality) {
    return new EquationReader(text, Names.PROLOG, requireNonNull(onDisequality, "onDisequality"))
        .read();
  }

  /**
   * Reads equations in a textbook's notation. The test picks the variables, as for {@link
   * #term(String, Predicate)}. Disequalities are treated as in {@link #equations(String,
   * Consumer)}.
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
   * Returns a printer whose output {@link #term(String)} reads back. For that, it writes {@code a +
   * b} as {@code '+'(a, b)}, and a variable named {@code a} as {@code _a}. It has no limit on
   * length.
   */
  public static TermPrinter<String> printer() {
    return printer(Names.PROLOG);
  }

  /**
   * Returns a printer whose output {@link #term(String, Predicate)} reads back, with the same test.
   * It quotes a constant whose name passes the test.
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

  /**
   * Returns a printer like {@link #printer()} that is easier on a human reader. It writes {@code a
   * + b} and {@code {a}} as they are.
   */
  public static TermPrinter<String> infixPrinter() {
    return infixPrinter(Names.PROLOG);
  }

  /**
   * Returns a printer like {@link #printer(Predicate)} that writes {@code a + b} and {@code {a}} as
   * they are.
   */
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
