package dev.unify.cli;

import com.google.gson.JsonObject;
import dev.unify.cli.input.Input;
import dev.unify.cli.input.VariablesOption;
import dev.unify.cli.input.Warnings;
import dev.unify.cli.output.Format;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Latex;
import dev.unify.cli.output.Report;
import dev.unify.cli.output.Terminal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A subcommand that reads terms, types or a program. */
abstract class InputTask extends Task {
  @Mixin Input input = new Input();
  @Mixin VariablesOption variables = new VariablesOption();

  /** Writes the answer as text, JSON or LaTeX, with the steps if there are any. */
  final void print(Report answer, @Nullable Report steps, Warnings warnings, Terminal terminal) {
    if (format == Format.JSON) {
      JsonObject json = answer.toJson();
      json.asMap().putAll(steps == null ? Map.of() : steps.toJson().asMap());
      warnings.addTo(json);
      Json.print(json, terminal);
      return;
    }
    warnings.print(terminal);
    if (format == Format.LATEX) {
      terminal
          .out()
          .print(Latex.document((steps == null ? "" : steps.toLatex()) + answer.toLatex()));
    } else {
      for (Report each : steps == null ? List.of(answer) : List.of(steps, answer)) {
        each.print(terminal);
      }
    }
  }
}
