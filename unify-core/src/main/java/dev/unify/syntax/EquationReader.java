package dev.unify.syntax;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.internal.text.EquationGrammar;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads equations between terms. */
final class EquationReader extends EquationGrammar<Cursor, String> {
  private static final Set<String> NEGATIONS = Set.of("\\=", "\\==", "!=", "=/=", "/=");

  private final TermReader terms;
  private final Names names;

  EquationReader(String text, Names names, @Nullable Consumer<Equation<String>> onDisequality) {
    super(new Cursor(text), "terms", onDisequality);
    this.names = names;
    this.terms = new TermReader(in, names);
  }

  @Override
  protected Term<String> side(boolean isLast) {
    return terms.read(Operator.COMPARISON - 1, isLast);
  }

  @Override
  protected boolean atSideAndComma() {
    Cursor ahead = in.copy();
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

  @Override
  protected void readOne() {
    int start = in.start();
    Term<String> left = side(false);
    if (left instanceof App<String> dif && isDisequality(dif) && !continuesSide(in)) {
      addDisequality(start, start, dif.arg(0), dif.arg(1));
    } else {
      readAfter(start, left);
    }
  }

  /** A symbol may touch the {@code =}, as in {@code X=-1}, unless they make another operator. */
  @Override
  protected boolean acceptEquality() {
    String symbol = in.shortAtom();
    if (NEGATIONS.contains(symbol) && !(symbol.startsWith("=") && in.hasCall(symbol))) {
      throw unsupportedNegation(symbol);
    }
    boolean isOperand = in.hasCall(symbol) || in.endsAfter(symbol);
    if (symbol.equals("=?")) {
      return in.acceptSign(isOperand ? "=" : symbol);
    }
    boolean isOther = !symbol.equals("=") && Operator.INFIX.containsKey(symbol) && !isOperand;
    String sign = isOther ? null : in.equality();
    return sign != null && in.acceptSign(sign);
  }

  @Override
  protected boolean continuesSide(Cursor at) {
    return at.equality() != null || at.peek() == '≠' || Operator.INFIX.containsKey(at.shortAtom());
  }

  @Override
  protected boolean isBraceOfASide() {
    Cursor ahead = in.copy();
    return ahead.skipBracketed()
        && (ahead.equality() != null || (!ahead.onNewLine() && continuesSide(ahead)));
  }

  @Override
  protected boolean isTitleOfASide() {
    Cursor ahead = in.copy();
    ahead.skipToken();
    return ahead.peek() != '(' && ahead.atTerm() && !continuesSide(ahead);
  }

  @Override
  protected void skipPrompt() {
    Cursor ahead = in.copy();
    if (!in.hasCall("?-") && ahead.acceptSign("?-") && ahead.atTerm() && ahead.equality() == null) {
      in.acceptSign("?-");
    }
  }

  @Override
  protected SyntaxException unexpected(String expected) {
    String symbol = in.shortAtom();
    String fault =
        "expected %s, found '%s'; inside a side of an equation, this operator needs parentheses";
    return Operator.INFIX.containsKey(symbol)
        ? in.error(in.start(), fault.formatted(expected, symbol))
        : in.expected(expected);
  }
}
