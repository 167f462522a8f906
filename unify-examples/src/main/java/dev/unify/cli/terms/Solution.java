package dev.unify.cli.terms;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.gson.JsonObject;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import dev.unify.cli.output.Bindings;
import dev.unify.cli.output.Dot;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Latex;
import dev.unify.cli.output.Terminal;
import java.util.List;
import java.util.Map;

/**
 * A most general unifier.
 *
 * @param open the disequalities that could yet fail
 * @param cycles the bound variables that the answer keeps, to close a cycle
 * @param isPlain whether the question could have neither
 */
public record Solution<O>(
    Map<Var<O>, Term<O>> bindings,
    List<Term<O>> open,
    List<Var<O>> cycles,
    boolean isPlain,
    TermPrinter<O> printer)
    implements Answer {
  @Override
  public void print(Terminal terminal) {
    text().print(terminal.out(), open.size());
  }

  @Override
  public JsonObject toJson() {
    Bindings text = text();
    JsonObject json = text.solvedJson();
    if (!isPlain) {
      json.add("disequalities", Json.of(text.terms().subList(0, open.size())));
      json.add("cycles", Json.of(text.terms().subList(open.size(), text.terms().size())));
    }
    return json;
  }

  @Override
  public String toLatex() {
    Bindings text = text();
    String shared = text.shared().isEmpty() ? "" : " where " + Bindings.braced(text.shared());
    String provided =
        open.isEmpty()
            ? ""
            : ", provided that "
                + Latex.code(String.join(", ", text.terms().subList(0, open.size())));
    return "The most general unifier is "
        + Latex.code(Bindings.braced(text.maps().get(0)) + shared)
        + provided
        + ".\n";
  }

  @Override
  public String toDot() {
    Dot<O> dot = new Dot<>(printer);
    bindings.forEach(
        (variable, term) -> dot.edge(dot.term(variable), dot.term(term), "=", "dashed"));
    open.forEach(dot::term);
    return dot.finish("most general unifier");
  }

  private Bindings text() {
    return Bindings.of(
        printer, ImmutableList.copyOf(Iterables.concat(open, cycles)), List.of(bindings));
  }
}
