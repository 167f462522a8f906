package dev.unify.syntax;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Notation;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads terms and equations in Prolog's syntax, without infix operators.
 *
 * <ul>
 *   <li>A name that starts with a capital or {@code _} is a named variable; {@code _} alone is a
 *       fresh one. Any other name is an operator, and so is a {@code 'quoted atom'}.
 *   <li>A number or a {@code "string"} is a constant. Numbers are equal by type and value.
 *   <li>{@code [a, b | T]} is built from the operators {@code [|]} and {@code []}.
 *   <li>Comments run from {@code %} to the end of the line, or are written as in Java's blocks.
 * </ul>
 *
 * <p>Parsing is linear in the text, and nesting is limited only by memory.
 */
public final class TermParser {
  private static final Signature<String> SIGNATURE = Signature.variadic();

  private final Cursor cursor;

  // One object for each name lets the unifier compare them by identity.
  private final Map<String, Var<String>> variables = new HashMap<>();
  private final Map<String, App<String>> constants = new HashMap<>();

  private TermParser(String text) {
    this.cursor = new Cursor(text);
  }

  /**
   * Reads one term, which may end with a full stop.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static Term<String> term(String text) {
    TermParser parser = new TermParser(text);
    Term<String> term = parser.readTerm();
    parser.cursor.accept('.');
    parser.expectEnd();
    return term;
  }

  /**
   * Reads equations written with {@code =} or {@code ≐}, separated by line breaks, commas or full
   * stops, and optionally between braces. The origin of each is its {@link Span}.
   *
   * @throws SyntaxException if the text is anything else
   */
  public static List<Equation<String>> equations(String text) {
    return new TermParser(text).readEquations();
  }

  /** Returns a printer without a length limit, whose output {@link #term} reads back. */
  public static TermPrinter<String> printer() {
    Notation list = Notation.list("[", ", ", " | ", "]");
    return TermPrinter.<String>standard()
        .withLimit(Integer.MAX_VALUE)
        .withNotation(
            app ->
                app.arity() == 2 && app.op().equals(Constants.CONS)
                    ? list
                    : Notation.call(Constants.spell(app.op(), app.arity())));
  }

  private List<Equation<String>> readEquations() {
    ImmutableList.Builder<Equation<String>> equations = ImmutableList.builder();
    while (cursor.peek() != Cursor.END) {
      boolean braced = cursor.accept('{');
      int close = braced ? '}' : Cursor.END;
      while (cursor.peek() != close) {
        if (cursor.peek() == Cursor.END) {
          throw cursor.expected("'}'");
        }
        equations.add(readEquation());
        if (!acceptSeparator() && cursor.peek() != close) {
          throw cursor.expected(
              braced ? "',' or '}'" : "',', '.' or a new line after the equation");
        }
      }
      if (cursor.accept('}') && !acceptSeparator()) {
        expectEnd();
      }
    }
    return equations.build();
  }

  private boolean acceptSeparator() {
    return cursor.accept(',') || cursor.accept('.') || cursor.onNewLine();
  }

  private Equation<String> readEquation() {
    int start = cursor.offset();
    Term<String> left = readTerm();
    if (!cursor.accept('=') && !cursor.accept('≐')) {
      throw cursor.expected("'='");
    }
    Term<String> right = readTerm();
    return Equation.of(left, right).withOrigin(new Span(start, cursor.tokenEnd()));
  }

  private void expectEnd() {
    if (cursor.peek() != Cursor.END) {
      throw cursor.expected("the end of the input");
    }
  }

  private Term<String> readTerm() {
    Deque<Open> open = new ArrayDeque<>();
    while (true) {
      Term<String> term = startTerm(open);
      while (term != null) {
        if (open.isEmpty()) {
          return term;
        }
        open.element().items.add(term);
        term = continueTerm(open.element());
        if (term != null) {
          open.pop();
        }
      }
    }
  }

  /** Returns a whole term, or null after opening a bracket. */
  private @Nullable Term<String> startTerm(Deque<Open> open) {
    int c = cursor.peek();
    if (cursor.accept('(')) {
      open.push(new Open(Bracket.GROUP, ""));
      return null;
    } else if (cursor.accept('[')) {
      if (cursor.accept(']')) {
        return constant(Constants.NIL);
      }
      open.push(new Open(Bracket.LIST, Constants.CONS));
      return null;
    } else if (Characters.startsVariable(c)) {
      return readVariable();
    } else if (cursor.atNumber()) {
      return constant(cursor.number());
    } else if (c == '"') {
      return constant('"' + cursor.quoted() + '"');
    }
    return startApplication(open);
  }

  private Var<String> readVariable() {
    int start = cursor.offset();
    String name = cursor.name();
    if (atArguments()) {
      throw cursor.error(
          start,
          "expected an operator before '(', found a variable; operators start in lower case");
    }
    return name.equals("_") ? Var.fresh() : variables.computeIfAbsent(name, Var::named);
  }

  private @Nullable Term<String> startApplication(Deque<Open> open) {
    int c = cursor.peek();
    int start = cursor.offset();
    String op;
    if (c == '\'') {
      op = cursor.quoted();
    } else if (Characters.startsAtom(c)) {
      op = cursor.name();
    } else if (Characters.isSymbol(c)) {
      op = cursor.symbol();
      if (op.contains("=") && !atArguments()) {
        throw cursor.error(start, "expected a term, found '" + Ascii.truncate(op, 9, "...") + "'");
      }
    } else {
      throw cursor.expected("a term");
    }
    if (!atArguments()) {
      return constant(c == '\'' ? Constants.ofAtom(op) : op);
    }
    cursor.accept('(');
    open.push(new Open(Bracket.ARGUMENTS, constant(op).op()));
    return null;
  }

  private boolean atArguments() {
    return cursor.peek() == '(' && !cursor.onNewLine();
  }

  /** Reads what follows an item. Returns the whole term if that closes it. */
  private @Nullable Term<String> continueTerm(Open open) {
    if (open.bracket.takesCommas && cursor.accept(',')) {
      return null;
    }
    if (open.bracket == Bracket.LIST && cursor.accept('|')) {
      open.bracket = Bracket.LIST_TAIL;
      return null;
    }
    if (!cursor.accept(open.bracket.close)) {
      throw cursor.expected(open.bracket.expected);
    }
    List<Term<String>> items = open.items;
    return switch (open.bracket) {
      case GROUP -> items.get(0);
      case ARGUMENTS -> SIGNATURE.app(open.op, items);
      case LIST -> list(items, constant(Constants.NIL));
      case LIST_TAIL -> list(items.subList(0, items.size() - 1), items.get(items.size() - 1));
    };
  }

  private static Term<String> list(List<Term<String>> items, Term<String> tail) {
    Term<String> list = tail;
    for (Term<String> item : Lists.reverse(items)) {
      list = SIGNATURE.app(Constants.CONS, item, list);
    }
    return list;
  }

  private App<String> constant(String op) {
    return constants.computeIfAbsent(op, name -> SIGNATURE.app(name));
  }

  private enum Bracket {
    GROUP(')', false, "')'"),
    ARGUMENTS(')', true, "',' or ')'"),
    LIST(']', true, "',', '|' or ']'"),
    LIST_TAIL(']', false, "']'");

    final char close;
    final boolean takesCommas;
    final String expected;

    Bracket(char close, boolean takesCommas, String expected) {
      this.close = close;
      this.takesCommas = takesCommas;
      this.expected = expected;
    }
  }

  /** A bracket that is not yet closed, and the terms read inside it. */
  private static final class Open {
    final String op;
    final List<Term<String>> items = new ArrayList<>(2);
    Bracket bracket;

    Open(Bracket bracket, String op) {
      this.bracket = bracket;
      this.op = op;
    }
  }
}
