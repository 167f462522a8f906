package dev.unify.cli.terms;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.cli.input.VariablesOption;
import dev.unify.syntax.Source;
import dev.unify.syntax.TermParser;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How one question writes its terms, and so how its answer does: which names are variables, and
 * {@code a + b} unless it writes {@code +(a, b)}.
 */
public final class TermStyle {
  /** An operator with a parenthesis after it, where a term starts. */
  private static final Pattern CALL =
      Pattern.compile(
          "(?m)(?:^|[(\\[{,|=≐.])\\h{0,80}+(?:'[^\\w\\s']{1,3}'|[-+*/\\\\^<>=:?@]{1,3}|'?(?:is|mod|rem|div)'?)\\h{0,80}+\\(");

  /** What looks like a call, but is an equation's sign or a prompt. */
  private static final Pattern SIGN = Pattern.compile("(?:\\.=|=\\?|\\h*\\?-\\h)\\h*\\(");

  private final Source source;
  private final VariablesOption variables;

  public TermStyle(Source source, VariablesOption variables) {
    this.source = source;
    this.variables = variables;
  }

  public Optional<Source.Label> warning() {
    return variables.isGiven() ? Optional.empty() : LowerCaseVariables.warning(source.text());
  }

  /** For a failure at which these parts may be at fault. */
  public Optional<String> hint(Collection<Term<String>> parts) {
    return LowerCaseVariables.hint(source.text(), variables, parts);
  }

  public Term<String> term(String text) {
    return variables.isGiven() ? TermParser.term(text, variables.test()) : TermParser.term(text);
  }

  /**
   * Reads equations.
   *
   * @param onDisequality null if a disequality is an error
   */
  public List<Equation<String>> equations(
      String text, @Nullable Consumer<Equation<String>> onDisequality) {
    if (variables.isGiven()) {
      return TermParser.equations(text, variables.test(), onDisequality);
    }
    return onDisequality == null
        ? TermParser.equations(text)
        : TermParser.equations(text, onDisequality);
  }

  public TermPrinter<String> printer() {
    boolean writesCalls =
        CALL.matcher(source.text())
            .results()
            .anyMatch(call -> !SIGN.matcher(call.group()).matches());
    if (variables.isGiven()) {
      return writesCalls
          ? TermParser.printer(variables.test())
          : TermParser.infixPrinter(variables.test());
    }
    return writesCalls ? TermParser.printer() : TermParser.infixPrinter();
  }
}
