package dev.unify.cli.terms;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.unify.Equation;
import dev.unify.Substitution;
import dev.unify.TermPrinter;
import dev.unify.Var;
import dev.unify.cli.output.Bindings;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Latex;
import dev.unify.cli.output.Report;
import dev.unify.cli.output.Terminal;
import dev.unify.trace.Rule;
import dev.unify.trace.Step;
import dev.unify.trace.Trace;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The first steps of a {@link Trace}, as text.
 *
 * @param complete whether these are all
 */
public record Steps(List<String> start, List<Line> lines, boolean complete) implements Report {
  private static final int MOST_STEPS = 1000;
  private static final int MOST_EQUATIONS = 50;
  private static final int LONGEST_TERM = 200;

  record Line(Rule rule, String equation, Map<String, String> binding, List<String> goal) {
    String ruleName() {
      return Ascii.toLowerCase(rule.name()).replace('_', ' ');
    }

    JsonElement toJson() {
      return Json.of(
          ImmutableMap.of(
              "rule", ruleName(), "equation", equation, "binding", binding, "goal", goal));
    }

    String outcome() {
      String made = Joiner.on("").withKeyValueSeparator(" := ").join(binding);
      return rule.fails()
          ? "fails on " + equation
          : braced(goal) + (made.isEmpty() ? "" : "  with " + made);
    }
  }

  public static <O> Steps of(List<Equation<O>> equations, TermPrinter<O> fullPrinter) {
    TermPrinter<O> printer = fullPrinter.withLimit(LONGEST_TERM);
    List<Equation<O>> start = withNames(equations, printer);
    Iterator<Step<O>> steps = Trace.of(start).iterator();
    List<Line> lines = new ArrayList<>();
    while (lines.size() < MOST_STEPS && steps.hasNext()) {
      Step<O> step = steps.next();
      Map<String, String> binding = Bindings.texts(step.binding(), printer);
      String equation = text(step.equation(), printer);
      lines.add(new Line(step.rule(), equation, binding, texts(step.goal(), printer)));
    }
    return new Steps(texts(start, printer), lines, !steps.hasNext());
  }

  /** Gives each {@code _} one name for all the steps. */
  private static <O> List<Equation<O>> withNames(
      List<Equation<O>> equations, TermPrinter<O> printer) {
    Set<Var<O>> variables = new LinkedHashSet<>();
    equations.forEach(
        e -> variables.addAll(Sets.union(e.left().variables(), e.right().variables())));
    Iterator<String> names =
        printer.withLimit(Integer.MAX_VALUE).printAll(List.copyOf(variables)).terms().iterator();
    Substitution<O> naming =
        Substitution.of(Maps.toMap(variables, v -> Var.<O>named(names.next())));
    return equations.stream()
        .map(e -> Equation.of(naming.apply(e.left()), naming.apply(e.right())))
        .toList();
  }

  private static <O> List<String> texts(List<Equation<O>> goal, TermPrinter<O> printer) {
    Stream<String> more = goal.size() > MOST_EQUATIONS ? Stream.of("...") : Stream.of();
    return Stream.concat(goal.stream().limit(MOST_EQUATIONS).map(e -> text(e, printer)), more)
        .toList();
  }

  private static <O> String text(Equation<O> equation, TermPrinter<O> printer) {
    return printer.print(equation.left()) + " = " + printer.print(equation.right());
  }

  private static String braced(List<String> goal) {
    return "{" + String.join(", ", goal) + "}";
  }

  @Override
  public void print(Terminal terminal) {
    PrintWriter out = terminal.out();
    out.printf("%-13s%s%n", "goal", braced(start));
    lines.forEach(line -> out.printf("%-13s%s%n", line.ruleName(), line.outcome()));
    if (!complete) {
      out.println("... only the first 1,000 steps are shown");
    }
    out.println();
  }

  @Override
  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.add("steps", Json.array(lines, Line::toJson));
    json.addProperty("stepsComplete", complete);
    return json;
  }

  @Override
  public String toLatex() {
    StringBuilder latex = new StringBuilder("\\step{goal}{" + Latex.code(braced(start)) + "}\n");
    for (Line line : lines) {
      latex.append(
          "\\step{$\\mapsto$ " + line.ruleName() + "}{" + Latex.code(line.outcome()) + "}\n");
    }
    return latex + (complete ? "" : "Only the first 1,000 steps are shown.\n") + "\n\\bigskip\n";
  }
}
