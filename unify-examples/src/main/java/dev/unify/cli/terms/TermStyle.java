package dev.unify.cli.terms;

import dev.unify.TermPrinter;
import dev.unify.syntax.Source;
import dev.unify.syntax.TermParser;
import java.util.regex.Pattern;

/** Answers in the style of the question: {@code a + b}, unless that writes {@code +(a, b)}. */
public final class TermStyle {
  /** An operator with a parenthesis after it, where a term starts. */
  private static final Pattern CALL =
      Pattern.compile(
          "(?m)(?:^|[(\\[{,|=≐.])\\h{0,80}+(?:'[^\\w\\s']{1,3}'|[-+*/\\\\^<>=:?@]{1,3}|'?(?:is|mod|rem|div)'?)\\h{0,80}+\\(");

  /** What looks like a call, but is an equation's sign or a prompt. */
  private static final Pattern SIGN = Pattern.compile("(?:\\.=|=\\?|\\h*\\?-\\h)\\h*\\(");

  private TermStyle() {}

  public static TermPrinter<String> of(Source source) {
    boolean writesCalls =
        CALL.matcher(source.text())
            .results()
            .anyMatch(call -> !SIGN.matcher(call.group()).matches());
    return writesCalls ? TermParser.printer() : TermParser.infixPrinter();
  }
}
