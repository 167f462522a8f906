package dev.unify.cli.output;

import com.google.common.base.CharMatcher;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** A Graphviz drawing of terms, in which a shared node is drawn once. */
public final class Dot<O> {
  private static final int LONGEST_LABEL = 200;

  private final TermPrinter<O> printer;
  private final StringBuilder out = new StringBuilder();
  private final Map<Var<O>, Integer> variables = new HashMap<>();
  private final IdentityHashMap<App<O>, Integer> applications = new IdentityHashMap<>();
  private final Deque<App<O>> withoutEdges = new ArrayDeque<>();
  private int nodes;

  public Dot(TermPrinter<O> printer) {
    this.printer = printer;
  }

  /** Returns the node of a term. */
  @CanIgnoreReturnValue
  public int term(Term<O> term) {
    if (term instanceof Var<O> variable) {
      return variables.computeIfAbsent(variable, v -> node(v.name(), "shape=ellipse"));
    }
    return applications.computeIfAbsent(
        (App<O>) term,
        app -> {
          withoutEdges.add(app);
          return node(app.arity() == 0 ? printer.print(app) : app.op().toString(), "shape=box");
        });
  }

  public int box(String text, String colour) {
    return node(text, "shape=note, color=" + colour);
  }

  public void edge(int from, int to, String label, String style) {
    out.append(
        "  n" + from + " -> n" + to + " [label=" + quoted(label) + ", style=" + style + "];\n");
  }

  public String finish(String title) {
    while (!withoutEdges.isEmpty()) {
      App<O> app = withoutEdges.remove();
      for (int i = 0; i < app.arity(); i++) {
        edge(term(app), term(app.arg(i)), app.arity() == 1 ? "" : Integer.toString(i + 1), "solid");
      }
    }
    return "digraph unify {\n  label=" + quoted(title) + ";\n" + out + "}\n";
  }

  private int node(String label, String attributes) {
    out.append("  n" + nodes + " [label=" + quoted(label) + ", " + attributes + "];\n");
    return nodes++;
  }

  /** Graphviz reads backslashes and HTML entities even inside quotes. */
  private static String quoted(String text) {
    String shown =
        CharMatcher.javaIsoControl().replaceFrom(Labels.cut(text, LONGEST_LABEL), '\uFFFD');
    return '"' + shown.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
