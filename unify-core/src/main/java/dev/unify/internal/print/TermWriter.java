package dev.unify.internal.print;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.print.Layout.Demand;
import dev.unify.internal.text.Characters;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the terms of one message, for a {@link TermPrinter}. */
public final class TermWriter<O> {
  /** Stands for the number of steps along the mark's path, for a part that is not on it. */
  private static final int OFF_PATH = -1;

  private final Function<? super App<O>, Layout> layouts;
  private final Map<Var<O>, String> variableNames;
  private final NodeMap<O, Boolean> shared;
  private final Cycles<O> cycles;
  private final int limit;

  /** The cycles that the term at hand has already written out. */
  private final Set<Var<O>> introduced = new HashSet<>();

  /** The shared parts that the text has mentioned so far, with their names. */
  private final NodeMap<O, String> mentioned = new NodeMap<>();

  /** A text that passed the limit, and where in it one application began. */
  private record Beginning(String text, int offset) {}

  /**
   * The applications that were still open when a text was cut. One that nests to the left is
   * entered to its full depth before anything is written, so a later term must not enter it again.
   */
  private final NodeMap<O, Beginning> beginnings = new NodeMap<>();

  private final StringBuilder out = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private Mark mark = new Mark(List.of(), "", "");

  public TermWriter(
      Function<? super App<O>, Layout> layouts,
      Map<Var<O>, String> variableNames,
      NodeMap<O, Boolean> shared,
      Cycles<O> cycles,
      int limit) {
    this.cycles = cycles;
    this.layouts = layouts;
    this.variableNames = variableNames;
    this.shared = shared;
    this.limit = limit;
  }

  public String write(Term<O> term) {
    start(term, null, OFF_PATH);
    return finish();
  }

  public String write(Term<O> term, Mark marked) {
    mark = marked;
    start(term, null, 0);
    return finish();
  }

  /** Writing one definition may mention more. */
  public Map<String, String> definitions() {
    Map<String, String> definitions = new LinkedHashMap<>();
    for (int i = 0; i < mentioned.size(); i++) {
      startApp((App<O>) mentioned.key(i), null, OFF_PATH);
      definitions.put(mentioned.value(i), finish());
    }
    return definitions;
  }

  private String finish() {
    while (!open.isEmpty() && out.length() <= limit) {
      advance(open.element());
    }
    String text = out.toString();
    for (Open each : open) {
      if (each.steps == OFF_PATH && introduced.isEmpty()) {
        beginnings.put(each.whole, new Beginning(text, each.offset));
      }
    }
    open.clear();
    introduced.clear();
    out.setLength(0);
    return Characters.cut(text, limit);
  }

  private void start(Term<O> term, @Nullable Demand demand, int steps) {
    Var<O> cycle = steps == OFF_PATH ? cycles.nameOf(term) : null;
    if (steps == mark.path().size()) {
      enclose(mark.open(), () -> start(term, demand, OFF_PATH), mark.close());
    } else if (cycle != null && introduced.add(cycle)) {
      boolean bare = demand == null;
      enclose(
          bare ? "" : "(",
          () -> startApp(cycles.definitionOf(cycle), Demand.ONLY_ATOM, OFF_PATH),
          " as " + variableNames.get(cycle) + (bare ? "" : ")"));
    } else if (cycle != null) {
      out.append(variableNames.get(cycle));
    } else if (term instanceof Var<O> variable) {
      out.append(variableNames.get(variable));
    } else if (steps == OFF_PATH && isShared(term)) {
      if (mentioned.indexOf(term) == NodeMap.ABSENT) {
        mentioned.add(term, "#" + (mentioned.size() + 1));
      }
      out.append(mentioned.get(term));
    } else {
      startApp((App<O>) term, demand, steps);
    }
  }

  private void enclose(String before, Runnable startInside, String after) {
    int depth = open.size();
    out.append(before);
    startInside.run();
    if (open.size() == depth) {
      out.append(after);
    } else {
      open.element().after += after;
    }
  }

  private void startApp(App<O> app, @Nullable Demand demand, int steps) {
    Layout layout = layouts.apply(app);
    if (app.arity() == 0) {
      out.append(layout.alone());
      return;
    }
    boolean parenthesized = demand != null && !demand.isMetBy(layout);
    out.append(parenthesized ? "(" : "");
    Beginning known = steps == OFF_PATH && introduced.isEmpty() ? beginnings.get(app) : null;
    if (known != null && known.text.length() - known.offset > limit - out.length()) {
      out.append(known.text, known.offset, known.text.length());
      return;
    }
    open.push(new Open(app, layout, parenthesized ? ")" : "", steps));
    out.append(layout.open()).append(layout.label());
    if (app.arity() == 1 && layout.open().isEmpty()) {
      out.append(layout.alone()); // An infix symbol with nothing to stand between.
    }
  }

  private void advance(Open top) {
    int index = top.next++;
    if (index == top.app.arity()) {
      out.append(top.layout.close()).append(top.after);
      open.pop();
      return;
    }
    int steps =
        top.steps != OFF_PATH && mark.path().get(top.steps) == index ? top.steps + 1 : OFF_PATH;
    if (top.layout.bar() != null && index == 1 && top.app.arity() == 2) {
      continueList(top, top.app.arg(1), steps);
    } else {
      out.append(index == 0 ? "" : top.layout.separator());
      start(top.app.arg(index), top.layout.demand(index, top.app.arity()), steps);
    }
  }

  private void continueList(Open list, Term<O> tail, int steps) {
    boolean standsAlone =
        steps == OFF_PATH
            ? isShared(tail) || cycles.nameOf(tail) != null
            : steps == mark.path().size();
    if (tail instanceof App<O> cell && !standsAlone) {
      Layout layout = layouts.apply(cell);
      if (list.layout.label().isEmpty()
          ? Nodes.sameHead(cell, list.app)
          : cell.arity() == 2 && !layout.label().isEmpty()) {
        out.append(list.layout.separator()).append(layout.label());
        list.app = cell;
        list.steps = steps;
        list.next = 0;
        return;
      }
      if (cell.arity() == 0 && layout.alone().equals(list.layout.alone())) {
        return;
      }
    }
    out.append(list.layout.bar());
    start(tail, null, steps);
  }

  private boolean isShared(Term<O> term) {
    return shared.indexOf(term) != NodeMap.ABSENT;
  }

  /** An application whose arguments are being written. */
  private final class Open {
    final Layout layout;
    final App<O> whole;
    final int offset = out.length();

    /** For a list, the cell at hand. */
    App<O> app;

    String after;
    int steps;
    int next;

    Open(App<O> app, Layout layout, String after, int steps) {
      this.whole = app;
      this.app = app;
      this.layout = layout;
      this.after = after;
      this.steps = steps;
    }
  }
}
