package dev.unify.cli;

import com.google.gson.JsonObject;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import java.util.List;
import java.util.Map;

/** A most general unifier. */
record Solution<O>(Map<Var<O>, Term<O>> bindings, TermPrinter<O> printer) implements Answer {
  @Override
  public void print(Terminal terminal) {
    text().print(terminal.out());
  }

  @Override
  public JsonObject toJson() {
    return text().solvedJson();
  }

  @Override
  public String toLatex() {
    Bindings text = text();
    String shared = text.shared().isEmpty() ? "" : " where " + Bindings.braced(text.shared());
    return "The most general unifier is "
        + Latex.code(Bindings.braced(text.maps().get(0)) + shared)
        + ".\n";
  }

  @Override
  public String toDot() {
    Dot<O> dot = new Dot<>(printer);
    bindings.forEach(
        (variable, term) -> dot.edge(dot.term(variable), dot.term(term), "=", "dashed"));
    return dot.finish("most general unifier");
  }

  private Bindings text() {
    return Bindings.of(printer, List.of(), List.of(bindings));
  }
}
