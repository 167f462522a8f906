package dev.unify.cli;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.cli.input.Input;
import dev.unify.cli.input.Refusal;
import dev.unify.cli.output.Format;
import dev.unify.cli.output.Terminal;
import dev.unify.cli.terms.TermStyle;
import dev.unify.syntax.Source;
import dev.unify.syntax.SyntaxException;
import dev.unify.syntax.TermParser;
import java.util.List;
import picocli.CommandLine.Mixin;

/** A subcommand on two terms, given as two arguments or as one equation. */
abstract class PairTask extends Task {
  @Mixin private Input input = new Input();

  abstract int run(
      Term<String> left, Term<String> right, TermPrinter<String> printer, Terminal terminal);

  @Override
  final int run(Terminal terminal) {
    requireFormat(Format.TEXT, Format.JSON);
    Source source = input.read(terminal);
    if (input.arguments.size() == 2) {
      return run(argument(0), argument(1), TermStyle.of(source), terminal);
    }
    String usage = "give two terms, as two arguments or as one equation 'left = right'";
    if (input.arguments.size() > 2) {
      throw new Refusal(usage);
    }
    List<Equation<String>> equations = input.parse(source, TermParser::equations);
    if (equations.size() != 1) {
      throw new Refusal(usage + "; this has " + equations.size() + " equations");
    }
    return run(equations.get(0).left(), equations.get(0).right(), TermStyle.of(source), terminal);
  }

  private Term<String> argument(int index) {
    try {
      return TermParser.term(input.arguments.get(index));
    } catch (SyntaxException e) {
      throw new Refusal(index == 0 ? "first term, " : "second term, ", e, "");
    }
  }
}
