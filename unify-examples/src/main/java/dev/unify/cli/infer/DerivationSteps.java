package dev.unify.cli.infer;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.gson.JsonObject;
import dev.unify.Result;
import dev.unify.TermPrinter;
import dev.unify.cli.output.Bindings;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Latex;
import dev.unify.cli.output.Report;
import dev.unify.cli.output.Terminal;
import dev.unify.types.Derivation;
import dev.unify.types.Derivation.Step;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** A {@link Derivation} as numbered steps, in textbook notation. */
public record DerivationSteps(List<Step> steps) implements Report {
  private static final TermPrinter<TypeOp> PRINTER = Types.unicode().withLimit(200);

  @Override
  public void print(Terminal terminal) {
    PrintWriter out = terminal.out();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      String from =
          step.premises().isEmpty() ? "" : " from " + Joiner.on(", ").join(premises(step));
      out.println((i + 1) + ". " + conclusion(step) + "   [" + rule(step) + from + "]");
      if (!step.equations().isEmpty()) {
        out.println("     " + solving(step));
      }
    }
    out.println();
  }

  @Override
  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.add("steps", Json.array(steps, DerivationSteps::toJson));
    return json;
  }

  private static JsonObject toJson(Step step) {
    JsonObject json = new JsonObject();
    json.addProperty("rule", rule(step));
    json.add("premises", Json.of(premises(step)));
    json.add("equations", Json.of(equations(step)));
    if (step.mgu().isFinished()) {
      json.add("mgu", Json.of(mgu(step)));
      json.addProperty("judgment", conclusion(step));
    }
    return json;
  }

  @Override
  public String toLatex() {
    StringBuilder latex = new StringBuilder();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      String above = step.premises().stream().map(this::inLatex).collect(joining("\\qquad "));
      latex.append("\\inference{" + above + "}{" + inLatex(i) + "}{" + rule(step) + "}\n");
      if (!step.equations().isEmpty()) {
        latex.append("{\\small" + Latex.code(solving(step)) + "}\n");
      }
    }
    return latex.toString();
  }

  private String inLatex(int index) {
    return "(" + (index + 1) + ") " + Latex.codeInABox(conclusion(steps.get(index)));
  }

  private static String rule(Step step) {
    return Ascii.toLowerCase(step.rule().name());
  }

  private static List<Integer> premises(Step step) {
    return step.premises().stream().map(index -> index + 1).toList();
  }

  private static String conclusion(Step step) {
    return step.judgment()
        .map(j -> j.format(PRINTER))
        .orElseGet(() -> step.expr() + " has no type");
  }

  private static String solving(Step step) {
    String problem = "MGU{" + String.join(", ", equations(step)) + "}";
    return step.mgu() instanceof Result.NoSolution<TypeOp> none
        ? problem + " does not exist: " + none.failure().message(PRINTER)
        : problem + " = " + Bindings.braced(mgu(step));
  }

  private static List<String> equations(Step step) {
    return step.equations().stream()
        .map(e -> PRINTER.print(e.left()) + " ≐ " + PRINTER.print(e.right()))
        .toList();
  }

  private static Map<String, String> mgu(Step step) {
    return Bindings.texts(step.mgu().orElseThrow(), PRINTER);
  }
}
