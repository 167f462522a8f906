package dev.unify.cli;

import com.google.gson.JsonObject;
import dev.unify.cli.output.Format;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Refusal;
import dev.unify.cli.output.Terminal;
import dev.unify.examples.compiler.CompilerExample;
import dev.unify.examples.laws.LawsExample;
import dev.unify.examples.logic.LogicExample;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Run an example embedding: compiler, logic or laws.")
final class ExampleCommand extends Task {
  private static final Map<String, Supplier<List<String>>> EXAMPLES =
      Map.of(
          "compiler", CompilerExample::run, "logic", LogicExample::run, "laws", LawsExample::run);

  @Parameters(paramLabel = "NAME", description = "compiler, logic or laws.")
  private String name = "";

  @Override
  int run(Terminal terminal) {
    requireFormat(Format.TEXT, Format.JSON);
    Supplier<List<String>> example = EXAMPLES.get(name);
    if (example == null) {
      throw new Refusal("there is no example '" + name + "'; choose compiler, logic or laws");
    }
    List<String> lines = example.get();
    if (format == Format.JSON) {
      JsonObject json = Json.status("done");
      json.add("lines", Json.of(lines));
      Json.print(json, terminal);
    } else {
      lines.forEach(terminal.out()::println);
    }
    return ANSWERED;
  }
}
