package dev.unify.cli;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.cli.input.Pasted;
import dev.unify.cli.input.Warnings;
import dev.unify.cli.output.Format;
import dev.unify.cli.output.Refusal;
import dev.unify.cli.output.Terminal;
import dev.unify.cli.terms.PairAnswer;
import dev.unify.cli.terms.TermStyle;
import dev.unify.syntax.Source;
import dev.unify.syntax.SyntaxException;
import java.util.List;

/** A subcommand on two terms, given as two arguments or as one equation. */
abstract class PairTask extends InputTask {

  abstract PairAnswer answer(Term<String> left, Term<String> right, TermStyle style);

  @Override
  final int run(Terminal terminal) {
    requireFormat(Format.TEXT, Format.JSON);
    Source source = input.read(terminal, Pasted.TERMS);
    TermStyle style = new TermStyle(source, variables);
    Equation<String> pair = pair(source, style);
    Warnings warnings = new Warnings(source, input.origin());
    style.warning().ifPresent(warnings::add);
    PairAnswer answer = answer(pair.left(), pair.right(), style);
    print(answer, null, warnings, terminal);
    return answer instanceof PairAnswer.NoMatch ? NO_ANSWER : ANSWERED;
  }

  private Equation<String> pair(Source source, TermStyle style) {
    if (input.arguments.size() == 2) {
      return Equation.of(argument(0, style), argument(1, style));
    }
    String usage = "give two terms, as two arguments or as one equation 'left = right'";
    if (input.arguments.size() > 2) {
      throw new Refusal(usage);
    }
    List<Equation<String>> equations = input.parse(source, text -> style.equations(text, null));
    if (equations.size() != 1) {
      throw new Refusal(usage + "; this has " + equations.size() + " equations");
    }
    return equations.get(0);
  }

  private Term<String> argument(int index, TermStyle style) {
    try {
      return style.term(input.arguments.get(index));
    } catch (SyntaxException e) {
      throw new Refusal(index == 0 ? "first term, " : "second term, ", e, "");
    }
  }
}
