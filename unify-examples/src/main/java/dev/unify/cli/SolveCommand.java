package dev.unify.cli;

import com.google.gson.JsonObject;
import dev.unify.Equation;
import dev.unify.Result;
import dev.unify.TermPrinter;
import dev.unify.Unifier;
import dev.unify.syntax.Source;
import dev.unify.syntax.TermParser;
import dev.unify.types.TypeOp;
import dev.unify.types.TypeParser;
import dev.unify.types.Types;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Find the most general unifier of equations such as 'f(X, b) = f(a, Y)'.")
final class SolveCommand extends Task {
  private static final int MOST_CHARACTERS_FOR_STEPS = 10_000;

  @Mixin private Input input = new Input();

  @Option(names = "--steps", description = "Show each rule at work.")
  private boolean steps;

  @Option(names = "--types", description = "Read types, such as '(Nat -> r) = (s -> s)'.")
  private boolean types;

  @Override
  int run(Terminal terminal) {
    Source source = input.read(terminal);
    if (types) {
      TermPrinter<TypeOp> printer = format == Format.LATEX ? Types.unicode() : Types.ascii();
      return solve(source, input.parse(source, TypeParser::equations), printer, terminal);
    }
    return solve(
        source, input.parse(source, TermParser::equations), TermParser.printer(), terminal);
  }

  private <O> int solve(
      Source source, List<Equation<O>> equations, TermPrinter<O> printer, Terminal terminal) {
    Optional<Steps> trace = Optional.empty();
    if (steps || format == Format.LATEX) {
      requireFormat(Format.TEXT, Format.JSON, Format.LATEX);
      requireShortForSteps(source, MOST_CHARACTERS_FOR_STEPS);
      trace = Optional.of(Steps.of(equations, printer));
    }
    Result<O> result = Unifier.unify(equations);
    Answer answer =
        result instanceof Result.NoSolution<O> none
            ? new Conflict<>(source, equations, none.failure(), printer)
            : new Solution<>(Bindings.ofNamed(result.orElseThrow()), printer);
    switch (format) {
      case TEXT -> {
        trace.ifPresent(shown -> shown.print(terminal.out()));
        answer.print(terminal);
      }
      case JSON -> {
        JsonObject json = answer.toJson();
        trace.ifPresent(shown -> shown.addTo(json));
        Json.print(json, terminal);
      }
      case LATEX ->
          terminal.out().print(Latex.document(trace.orElseThrow().toLatex() + answer.toLatex()));
      case DOT -> terminal.out().print(answer.toDot());
    }
    return result.isFinished() ? ANSWERED : NO_ANSWER;
  }
}
