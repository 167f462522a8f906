package dev.unify.syntax;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a list of equations, with whatever a textbook or a Prolog prompt puts around it. */
final class EquationReader {
  private static final Set<String> NEGATIONS = Set.of("\\=", "\\==", "!=", "=/=", "/=");

  private final Cursor cursor;
  private final TermReader terms;
  private final @Nullable Consumer<Equation<String>> onDisequality;
  private final ImmutableList.Builder<Equation<String>> equations = ImmutableList.builder();

  EquationReader(String text, Names names, @Nullable Consumer<Equation<String>> onDisequality) {
    this.cursor = new Cursor(text);
    this.terms = new TermReader(cursor, names);
    this.onDisequality = onDisequality;
  }

  List<Equation<String>> read() {
    boolean inCall = skipTitle();
    int end = inCall ? ')' : Cursor.END;
    while (cursor.peek() != end && cursor.peek() != Cursor.END) {
      skipPrompt();
      if (cursor.peek() == '{' && !isTermAhead()) {
        readSet(end);
      } else {
        readOne(end, "',', '.' or a new line after the equation");
      }
    }
    if (inCall && !cursor.accept(')')) {
      throw cursor.expected("')'");
    }
    cursor.accept('.');
    cursor.expectEnd();
    return equations.build();
  }

  /** Skips a leading {@code MGU} that is no part of a term. Returns whether it opened a bracket. */
  private boolean skipTitle() {
    Cursor ahead = cursor.copy();
    if (!Ascii.equalsIgnoreCase(ahead.shortAtom(), "MGU")) {
      return false;
    }
    ahead.name();
    if (ahead.peek() == '(') {
      boolean isWhole =
          ahead.skipBracketed()
              && (ahead.peek() == Cursor.END || (ahead.accept('.') && ahead.peek() == Cursor.END));
      return isWhole && !cursor.name().isEmpty() && cursor.accept('(');
    }
    if (ahead.atTerm() && !continuesTerm(ahead)) {
      cursor.name();
    }
    return false;
  }

  private void skipPrompt() {
    Cursor ahead = cursor.copy();
    if (!cursor.hasCall("?-") && ahead.accept("?-") && ahead.atTerm() && !ahead.atEquality()) {
      cursor.accept("?-");
    }
  }

  /** Whether the braces here start a term, rather than hold equations. */
  private boolean isTermAhead() {
    Cursor ahead = cursor.copy();
    return ahead.skipBracketed()
        && (ahead.atEquality() || (!ahead.onNewLine() && continuesTerm(ahead)));
  }

  private static boolean continuesTerm(Cursor at) {
    return at.atEquality() || at.peek() == '≠' || Operator.INFIX.containsKey(at.shortAtom());
  }

  private void readSet(int end) {
    cursor.accept('{');
    while (!cursor.accept('}')) {
      if (cursor.peek() == Cursor.END) {
        throw cursor.expected("'}'");
      }
      readOne('}', "',' or '}'");
    }
    if (!acceptSeparator() && cursor.peek() != end) {
      cursor.expectEnd();
    }
  }

  private boolean acceptSeparator() {
    return cursor.accept(',') || cursor.accept('.') || cursor.onNewLine();
  }

  private void readOne(int close, String expected) {
    int start = cursor.offset();
    Term<String> left = side(false);
    int middle = cursor.offset();
    if (acceptEquality()) {
      equations.add(from(start, left, side(true)));
    } else if (cursor.accept('≠')) {
      addDisequality(middle, from(start, left, side(true)));
    } else if (left instanceof App<String> dif && dif.arity() == 2 && dif.op().equals("dif")) {
      addDisequality(start, from(start, dif.arg(0), dif.arg(1)));
    } else {
      throw unexpectedOperator("'='");
    }
    if (!acceptSeparator() && cursor.peek() != close) {
      throw unexpectedOperator(expected);
    }
  }

  private Term<String> side(boolean isLast) {
    return terms.read(Operator.COMPARISON - 1, isLast);
  }

  private Equation<String> from(int start, Term<String> left, Term<String> right) {
    return Equation.of(left, right).withOrigin(new Span(start, cursor.tokenEnd()));
  }

  private void addDisequality(int at, Equation<String> pair) {
    if (onDisequality == null) {
      throw cursor.error(at, "expected an equation, found a disequality");
    }
    onDisequality.accept(pair);
  }

  /** A symbol may touch the {@code =}, as in {@code X=-1}, unless they make another operator. */
  private boolean acceptEquality() {
    String symbol = cursor.shortAtom();
    if (NEGATIONS.contains(symbol) && !(symbol.startsWith("=") && cursor.hasCall(symbol))) {
      throw cursor.error(
          cursor.offset(),
          "'"
              + symbol
              + "' is not supported; to keep two terms different, write dif(S, T) or S ≠ T");
    }
    if (symbol.equals("=?")) {
      return cursor.accept(cursor.hasCall(symbol) || cursor.endsAfter(symbol) ? "=" : symbol);
    }
    boolean isOther =
        !symbol.equals("=")
            && Operator.INFIX.containsKey(symbol)
            && !cursor.hasCall(symbol)
            && !cursor.endsAfter(symbol);
    String sign = isOther ? null : cursor.equality();
    return sign != null && cursor.accept(sign);
  }

  private SyntaxException unexpectedOperator(String expected) {
    String symbol = cursor.shortAtom();
    return Operator.INFIX.containsKey(symbol)
        ? cursor.error(
            cursor.offset(),
            "expected "
                + expected
                + ", found '"
                + symbol
                + "'; inside a side of an equation, this operator needs parentheses")
        : cursor.expected(expected);
  }
}
