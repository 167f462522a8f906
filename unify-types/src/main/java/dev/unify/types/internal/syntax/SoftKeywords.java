package dev.unify.types.internal.syntax;

import com.google.common.base.CharMatcher;
import java.util.function.Predicate;

/**
 * Tells a word that starts a form from a name. It is one only if the program does not bind it, and
 * if the rest of the form follows, so that a free name keeps its meaning too.
 */
record SoftKeywords(Lexer lexer, BoundWords words) {
  /** A heading that goes on for longer is taken to be one, so that reading stays linear. */
  private static final int MOST_TOKENS_AHEAD = 100;

  private static final CharMatcher MU = CharMatcher.anyOf("µμ");

  /** With no operand after it, it is an argument. */
  boolean atMod() {
    if (!at("mod")) {
      return false;
    }
    Lexer ahead = lexer.next();
    return ahead.atAtom()
        || ahead.at("if")
        || ahead.at("match")
        || (ahead.at("let") && !ahead.onNewLine());
  }

  /** {@code (+)}. A bound or free {@code mod} is a name in parentheses anyway. */
  boolean atEnclosedOperator() {
    Lexer ahead = lexer.at("(") ? lexer.next() : null;
    return ahead != null
        && ahead.kind() == Lexer.Kind.SYMBOL
        && Infix.written(ahead.text()) != null
        && ahead.next().at(")");
  }

  boolean atFunction() {
    return at("function") && headingEnds(ahead -> ahead.at("->") || ahead.atName("when"), false);
  }

  boolean atLambda() {
    return at("lambda") && lexer.next().atAtom() && headingEnds(ahead -> ahead.at("->"), true);
  }

  /** SML's {@code fn x => ...}. */
  boolean atFn() {
    return at("fn") && lexer.next().atAtom() && headingEnds(ahead -> ahead.at("->"), false);
  }

  /** {@code µ x.}, or {@code µx.}, which is one name to the lexer. */
  boolean atMu() {
    if (lexer.kind() != Lexer.Kind.NAME || !MU.matches(lexer.text().charAt(0))) {
      return false;
    }
    Lexer ahead = lexer.next();
    boolean startsWell =
        lexer.text().length() == 1
            ? words.isSpecial(lexer.text()) && ahead.atAtom()
            : ahead.at(".") || ahead.at(":");
    return startsWell && headingEnds(unused -> false, true);
  }

  private boolean at(String word) {
    return lexer.atName(word) && words.isSpecial(word);
  }

  /** Looks outside brackets for the token that ends a function's heading. */
  private boolean headingEnds(Predicate<Lexer> endsBeforeColon, boolean endsAtStop) {
    Lexer ahead = lexer.next();
    boolean inType = false;
    int depth = 0;
    for (int seen = 0; seen < MOST_TOKENS_AHEAD; seen++, ahead.take()) {
      depth += ahead.at("(") || ahead.at("[") ? 1 : ahead.at(")") || ahead.at("]") ? -1 : 0;
      if (depth < 0
          || ahead.kind() == Lexer.Kind.END
          || ahead.at(";;")
          || (ahead.atKeyword() && !ahead.atAtom())) {
        return false;
      } else if (depth == 0
          && ((endsAtStop && ahead.at("."))
              || ((!inType || ahead.isWritten("=>")) && endsBeforeColon.test(ahead)))) {
        return true;
      } else if (ahead.at("\\") || (depth == 0 && !at("function") && ahead.at("|"))) {
        return false;
      }
      inType |= depth == 0 && ahead.at(":");
    }
    return true;
  }
}
