package dev.unify.cli;

import static java.util.Objects.requireNonNull;

import dev.unify.cli.infer.DerivationSteps;
import dev.unify.cli.infer.TypeErrors;
import dev.unify.cli.infer.WellTyped;
import dev.unify.cli.input.Pasted;
import dev.unify.cli.input.Warnings;
import dev.unify.cli.output.Format;
import dev.unify.cli.output.Refusal;
import dev.unify.cli.output.Report;
import dev.unify.cli.output.Terminal;
import dev.unify.syntax.Source;
import dev.unify.syntax.SyntaxException;
import dev.unify.types.AlgorithmW;
import dev.unify.types.Derivation;
import dev.unify.types.Environment;
import dev.unify.types.Expr;
import dev.unify.types.ExprParser;
import dev.unify.types.Inference;
import dev.unify.types.TypeError;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Infer the type of an expression such as 'fun f x -> f (f x)', or of each top-level let.")
final class InferCommand extends InputTask {
  private static final int MOST_CHARACTERS_FOR_STEPS = 2000;

  @Option(names = "--steps", description = "Show the derivation, for the plain lambda calculus.")
  private boolean steps;

  @Option(
      names = "--closed",
      description = "Make a free name an error: the default for top-level lets.")
  private boolean closed;

  @Option(
      names = "--open",
      description = "Infer a type for a free name: the default for an expression.")
  private boolean open;

  @Option(
      names = "--size-limit",
      paramLabel = "NODES",
      description = "How large types may grow (default: 1000000).")
  private @Nullable Integer sizeLimit;

  @Override
  int run(Terminal terminal) {
    requireFormat(Format.TEXT, Format.JSON, Format.LATEX);
    Source source = input.read(terminal, Pasted.PROGRAM);
    Warnings warnings = new Warnings(source, input.origin());
    Expr expr =
        input.parse(source, text -> ExprParser.parse(text, variables.names(), warnings::add));
    Report derivation = steps || format == Format.LATEX ? derive(source, expr) : null;
    Inference inference = AlgorithmW.infer(expr, environment(expr), warnings::add);
    refuseIfTooLarge(source, inference);
    Report report =
        inference instanceof Inference.Typed typed
            ? new WellTyped(typed, expr instanceof Expr.Program)
            : new TypeErrors(((Inference.IllTyped) inference).errors(), source, input.origin());
    print(report, derivation, warnings, terminal);
    return inference instanceof Inference.Typed ? ANSWERED : NO_ANSWER;
  }

  private Environment environment(Expr expr) {
    if (open && closed) {
      throw new Refusal("give either --open or --closed, not both");
    }
    if (sizeLimit != null && sizeLimit < 0) {
      throw new Refusal("--size-limit cannot be negative");
    }
    Environment standard = Environment.standard();
    Environment limited = sizeLimit == null ? standard : standard.withSizeLimit(sizeLimit);
    return closed || (!open && expr instanceof Expr.Program) ? limited.closed() : limited;
  }

  private DerivationSteps derive(Source source, Expr expr) {
    requireShortForSteps(source, MOST_CHARACTERS_FOR_STEPS);
    try {
      return new DerivationSteps(Derivation.of(expr).steps());
    } catch (Derivation.NotCoveredException e) {
      throw new Refusal(
          input.origin(),
          new SyntaxException(source, e.span(), requireNonNull(e.getMessage())),
          "");
    }
  }

  /** The program may well have a type, so this is not the answer "ill typed". */
  private void refuseIfTooLarge(Source source, Inference inference) {
    if (inference instanceof Inference.IllTyped ill) {
      for (TypeError error : ill.errors()) {
        if (error.kind() == TypeError.Kind.TOO_LARGE) {
          throw new Refusal(
              input.origin(),
              new SyntaxException(source, error.span(), error.message()),
              "--size-limit changes the limit");
        }
      }
    }
  }
}
