package dev.unify.cli;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.gson.JsonObject;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.syntax.Source;
import dev.unify.syntax.Span;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A failure, with the equations at fault and their lines. */
final class Conflict<O> implements Answer {
  private static final int LONGEST_TERM = 200;
  private static final Pattern LOWER_CASE_NAME = Pattern.compile("\\p{Ll}[\\p{L}\\p{N}_]*");
  private static final Pattern USUAL_VARIABLE = Pattern.compile("[u-z][0-9]*|[xy]s");

  private final Source source;
  private final List<Equation<O>> equations;
  private final Failure<O> failure;
  private final TermPrinter<O> printer;

  Conflict(Source source, List<Equation<O>> equations, Failure<O> failure, TermPrinter<O> printer) {
    this.source = source;
    this.equations = equations;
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
    json.add("hints", Json.of(hint().stream().toList()));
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
      dot.edge(box, dot.term(equation.left()), "left", "dashed");
      dot.edge(box, dot.term(equation.right()), "right", "dashed");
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
    return source.line(equation.origin(Span.class).orElseThrow().start());
  }

  private String text(Equation<O> equation) {
    return String.join(" = ", printer.printAll(List.of(equation.left(), equation.right())).terms());
  }

  /** Textbooks write variables in lower case, and Prolog reads those as constants. */
  private Optional<String> hint() {
    List<String> constants = new ArrayList<>();
    for (Term<O> part : List.of(failure.left(), failure.right())) {
      if (part instanceof App<O> app
          && app.arity() == 0
          && app.op() instanceof String name
          && LOWER_CASE_NAME.matcher(name).matches()) {
        constants.add(name);
      }
    }
    boolean noVariables =
        equations.stream().allMatch(e -> e.left().isGround() && e.right().isGround());
    return constants.stream()
        .filter(USUAL_VARIABLE.asMatchPredicate())
        .findFirst()
        .or(() -> constants.stream().filter(name -> noVariables).findFirst())
        .map(
            name ->
                Ascii.truncate(name, LONGEST_TERM, "...")
                    + " is a constant here; variables are capitalized, as in X");
  }
}
