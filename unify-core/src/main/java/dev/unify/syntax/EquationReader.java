package dev.unify.syntax;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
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

  /** Each one costs a look ahead to its end. */
  private static final int MOST_PARENTHESES = 4;

  private final Cursor cursor;
  private final TermReader terms;
  private final Names names;
  private final @Nullable Consumer<Equation<String>> onDisequality;
  private final ImmutableList.Builder<Equation<String>> equations = ImmutableList.builder();

  EquationReader(String text, Names names, @Nullable Consumer<Equation<String>> onDisequality) {
    this.cursor = new Cursor(text);
    this.names = names;
    this.terms = new TermReader(cursor, names);
    this.onDisequality = onDisequality;
  }

  List<Equation<String>> read() {
    while (cursor.peek() != Cursor.END) {
      skipPrompt();
      boolean isGroup = readItem(0);
      if (!acceptSeparator() && cursor.peek() != Cursor.END) {
        throw unexpectedOperator(
            isGroup ? "the end of the input" : "',', '.' or a new line after the equation");
      }
    }
    return equations.build();
  }

  /** One equation, or any number in brackets. Returns whether it had those. */
  @CanIgnoreReturnValue
  private boolean readItem(int depth) {
    boolean mayNest = depth < MOST_PARENTHESES;
    boolean hasTitle = mayNest && skipTitle();
    if (mayNest && cursor.peek() == '{' && !isTermAhead()) {
      readGroup('}', false, depth);
    } else if (mayNest && enclosesEquations(cursor.copy())) {
      readGroup(')', hasTitle, depth);
    } else {
      readOne(false);
      return false;
    }
    return true;
  }

  /** Skips a {@code MGU} or {@code UNIFY} that is no part of a term. */
  private boolean skipTitle() {
    Cursor ahead = cursor.copy();
    String word = Character.isLetter(ahead.peek()) ? ahead.name() : "";
    boolean isTitle =
        (word.equalsIgnoreCase("mgu") || word.equalsIgnoreCase("unify"))
            && (ahead.peek() == '('
                ? enclosesEquations(ahead)
                : ahead.atTerm() && !continuesTerm(ahead));
    return isTitle && !cursor.name().isEmpty();
  }

  /**
   * Whether a parenthesis opens here, after which an equation could not go on. It moves the cursor.
   */
  private static boolean enclosesEquations(Cursor ahead) {
    return ahead.peek() == '('
        && ahead.skipBracketed()
        && !ahead.atEquality()
        && (ahead.peek() == Cursor.END
            || ",.)}".indexOf(ahead.peek()) >= 0
            || (ahead.onNewLine() && !continuesTerm(ahead)));
  }

  private void skipPrompt() {
    Cursor ahead = cursor.copy();
    if (!cursor.hasCall("?-") && ahead.acceptSign("?-") && ahead.atTerm() && !ahead.atEquality()) {
      cursor.acceptSign("?-");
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

  /**
   * @param mayBePair whether a comma may stand for the sign, as in {@code UNIFY(s, t)}
   */
  private void readGroup(char close, boolean mayBePair, int depth) {
    cursor.skipToken();
    for (boolean isFirst = true; !cursor.acceptSign(String.valueOf(close)); isFirst = false) {
      if (cursor.peek() == Cursor.END) {
        throw cursor.expected("'" + close + "'");
      } else if (mayBePair && isFirst && isPairAhead()) {
        readOne(true);
        if (cursor.peek() != close) {
          throw unexpectedOperator("')' after the two terms");
        }
      } else {
        skipPrompt();
        readItem(depth + 1);
      }
      if (!acceptSeparator() && cursor.peek() != close) {
        throw unexpectedOperator("',' or '" + close + "'");
      }
    }
  }

  /** Whether a term and a comma follow, and the term is no disequality. */
  private boolean isPairAhead() {
    Cursor ahead = cursor.copy();
    try {
      Term<String> first = new TermReader(ahead, names).read(Operator.COMPARISON - 1, false);
      return ahead.peek() == ',' && !isDisequality(first);
    } catch (SyntaxException notATerm) {
      return false;
    }
  }

  private static boolean isDisequality(Term<String> term) {
    return term instanceof App<String> app && app.arity() == 2 && app.op().equals("dif");
  }

  private boolean acceptSeparator() {
    return cursor.acceptSign(",") || cursor.acceptSign(".") || cursor.onNewLine();
  }

  private void readOne(boolean isPair) {
    int start = cursor.start();
    Term<String> left = side(false);
    int middle = cursor.start();
    if (isPair ? cursor.acceptSign(",") : acceptEquality()) {
      equations.add(from(start, left, side(!isPair)));
    } else if (cursor.acceptSign("≠")) {
      addDisequality(middle, from(start, left, side(true)));
    } else if (left instanceof App<String> dif && isDisequality(dif)) {
      addDisequality(start, from(start, dif.arg(0), dif.arg(1)));
    } else {
      throw unexpectedOperator("'='");
    }
  }

  private Term<String> side(boolean isLast) {
    return terms.read(Operator.COMPARISON - 1, isLast);
  }

  private Equation<String> from(int start, Term<String> left, Term<String> right) {
    return Equation.of(left, right).withOrigin(cursor.spanFrom(start));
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
          cursor.start(),
          "'"
              + symbol
              + "' is not supported; to keep two terms different, write dif(S, T) or S ≠ T");
    }
    if (symbol.equals("=?")) {
      return cursor.acceptSign(cursor.hasCall(symbol) || cursor.endsAfter(symbol) ? "=" : symbol);
    }
    boolean isOther =
        !symbol.equals("=")
            && Operator.INFIX.containsKey(symbol)
            && !cursor.hasCall(symbol)
            && !cursor.endsAfter(symbol);
    String sign = isOther ? null : cursor.equality();
    return sign != null && cursor.acceptSign(sign);
  }

  private SyntaxException unexpectedOperator(String expected) {
    String symbol = cursor.shortAtom();
    return Operator.INFIX.containsKey(symbol)
        ? cursor.error(
            cursor.start(),
            "expected "
                + expected
                + ", found '"
                + symbol
                + "'; inside a side of an equation, this operator needs parentheses")
        : cursor.expected(expected);
  }
}
