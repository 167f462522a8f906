package dev.unify.cli;

import dev.unify.Equation;
import dev.unify.TermPrinter;
import dev.unify.cli.input.Pasted;
import dev.unify.cli.input.Warnings;
import dev.unify.cli.output.Format;
import dev.unify.cli.output.Refusal;
import dev.unify.cli.output.Report;
import dev.unify.cli.output.Terminal;
import dev.unify.cli.terms.Answer;
import dev.unify.cli.terms.Goals;
import dev.unify.cli.terms.Solution;
import dev.unify.cli.terms.Steps;
import dev.unify.cli.terms.TermStyle;
import dev.unify.syntax.Source;
import dev.unify.types.TypeOp;
import dev.unify.types.TypeParser;
import dev.unify.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Find the most general unifier of equations such as 'f(X, b) = f(a, Y)'.")
final class SolveCommand extends InputTask {
  private static final int MOST_CHARACTERS_FOR_STEPS = 10_000;

  @Option(names = "--steps", description = "Show each rule at work.")
  private boolean steps;

  @Option(names = "--types", description = "Read types, such as '(Nat -> r) = (s -> s)'.")
  private boolean types;

  @Option(
      names = "--recursive",
      description = "Solve over infinite terms, so that 'X = f(X)' holds.")
  private boolean recursive;

  @Override
  int run(Terminal terminal) {
    Source source = input.read(terminal, Pasted.TERMS);
    Warnings warnings = new Warnings(source, input.origin());
    if (types) {
      return solve(
          source,
          (text, onDisequality) ->
              TypeParser.equations(text, variables.names(), warnings::add, onDisequality),
          new TypeOp("dif", 2),
          format == Format.LATEX ? Types.unicode() : Types.ascii(),
          warnings,
          terminal);
    }
    TermStyle style = new TermStyle(source, variables);
    style.warning().ifPresent(warnings::add);
    return solve(source, style::equations, "dif", style.printer(), warnings, terminal);
  }

  private <O> int solve(
      Source source,
      BiFunction<String, Consumer<Equation<O>>, List<Equation<O>>> parser,
      O dif,
      TermPrinter<O> printer,
      Warnings warnings,
      Terminal terminal) {
    List<Equation<O>> disequalities = new ArrayList<>();
    List<Equation<O>> equations =
        input.parse(source, text -> parser.apply(text, disequalities::add));
    Goals<O> goals = new Goals<>(equations, disequalities, dif, recursive, variables);
    if (steps && !goals.isPlain()) {
      throw new Refusal(
          "--steps shows the textbook rules, which cover neither --recursive nor dif");
    }
    Report trace = null;
    if (steps || (format == Format.LATEX && goals.isPlain())) {
      requireFormat(Format.TEXT, Format.JSON, Format.LATEX);
      requireShortForSteps(source, MOST_CHARACTERS_FOR_STEPS);
      trace = Steps.of(equations, printer);
    }
    Answer answer = goals.solve(source, printer);
    if (format == Format.DOT) {
      warnings.print(terminal);
      terminal.out().print(answer.toDot());
    } else {
      print(answer, trace, warnings, terminal);
    }
    return answer instanceof Solution<?> ? ANSWERED : NO_ANSWER;
  }
}
