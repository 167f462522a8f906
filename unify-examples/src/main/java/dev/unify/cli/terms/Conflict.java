package dev.unify.cli.terms;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.gson.JsonObject;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.TermPrinter;
import dev.unify.cli.output.Dot;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Latex;
import dev.unify.cli.output.Terminal;
import dev.unify.syntax.Source;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A failure, with the equations at fault and their lines. */
final class Conflict<O> implements Answer {
  private static final int LONGEST_TERM = 200;

  private final Source source;
  private final Goals<O> goals;
  private final Failure<O> failure;
  private final TermPrinter<O> printer;

  Conflict(Source source, Goals<O> goals, Failure<O> failure, TermPrinter<O> printer) {
    this.source = source;
    this.goals = goals;
    this.failure = failure;
    this.printer = printer.withLimit(LONGEST_TERM);
  }

  @Override
  public void print(Terminal terminal) {
    PrintWriter out = terminal.out();
    out.println(
        terminal.alarming("no solution") + " (" + kind() + "): " + failure.message(printer));
    out.println("conflict:");
    failure.conflict().forEach(equation -> out.println("  " + numbered(equation)));
    note().ifPresent(note -> out.println("note: " + note));
    hint().ifPresent(hint -> out.println("hint: " + hint));
  }

  @Override
  public JsonObject toJson() {
    List<String> parts = printer.printAll(List.of(failure.left(), failure.right())).terms();
    JsonObject json = Json.status("no-solution");
    json.addProperty("kind", kind());
    json.addProperty("message", failure.message(printer));
    json.addProperty("left", parts.get(0));
    json.addProperty("right", parts.get(1));
    json.add("path", Json.of(failure.path()));
    json.add(
        "conflict",
        Json.array(
            failure.conflict(),
            e -> Json.of(ImmutableMap.of("line", line(e), "equation", text(e)))));
    json.add("hints", Json.of(Stream.concat(note().stream(), hint().stream()).toList()));
    return json;
  }

  @Override
  public String toLatex() {
    return "There is no solution: " + Latex.code(failure.message(printer)) + ".\n";
  }

  @Override
  public String toDot() {
    Dot<O> dot = new Dot<>(printer);
    int remaining = failure.conflict().size();
    for (Equation<O> equation : failure.conflict()) {
      int box = dot.box(numbered(equation), --remaining == 0 ? "red" : "black");
      dot.edge(box, dot.term(equation.left()), equation.isConstraint() ? "" : "left", "dashed");
      if (!equation.isConstraint()) {
        dot.edge(box, dot.term(equation.right()), "right", "dashed");
      }
    }
    return dot.finish("no solution: " + failure.message(printer));
  }

  private String kind() {
    return Ascii.toLowerCase(failure.kind().name());
  }

  private String numbered(Equation<O> equation) {
    return "line " + line(equation) + ": " + text(equation);
  }

  private int line(Equation<O> equation) {
    return source.line(Goals.span(equation).start());
  }

  private String text(Equation<O> equation) {
    return equation.isConstraint()
        ? printer.print(equation.left())
        : String.join(" = ", printer.printAll(List.of(equation.left(), equation.right())).terms());
  }

  /** A minimal conflict may leave out an equation that the headline rests on. */
  private Optional<String> note() {
    Failure<O> own = goals.failureOf(failure.conflict());
    boolean isSame =
        own.kind() == failure.kind()
            && (own.kind() != Failure.Kind.CLASH
                || rootsAtFault(own).equals(rootsAtFault(failure)));
    return isSame
        ? Optional.empty()
        : Optional.of("this conflict alone fails in another way: " + own.message(printer));
  }

  private static <O> Set<Object> rootsAtFault(Failure<O> clash) {
    return Stream.of(clash.left(), clash.right())
        .filter(part -> clash.conflict().stream().noneMatch(Equation::isConstraint))
        .map(part -> part instanceof App<O> app ? List.of(app.op(), app.arity()) : part)
        .collect(Collectors.toSet());
  }

  private Optional<String> hint() {
    return LowerCaseVariables.hint(
        source.text(), goals.variables(), List.of(failure.left(), failure.right()));
  }
}
