package dev.unify;

import dev.unify.internal.graph.Nodes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Writes the terms of one message, for a {@link TermPrinter}. */
final class TermWriter<O> {
  private final Function<? super App<O>, Notation> notations;
  private final Map<Var<O>, String> variableNames;
  private final NodeMap<O, Boolean> shared;
  private final int limit;

  /** The shared parts that the text has mentioned so far, with their names. */
  private final NodeMap<O, String> mentioned = new NodeMap<>();

  private final StringBuilder out = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();

  TermWriter(
      Function<? super App<O>, Notation> notations,
      Map<Var<O>, String> variableNames,
      NodeMap<O, Boolean> shared,
      int limit) {
    this.notations = notations;
    this.variableNames = variableNames;
    this.shared = shared;
    this.limit = limit;
  }

  static String cut(CharSequence text, int limit) {
    if (text.length() <= limit) {
      return text.toString();
    }
    int end = Character.isHighSurrogate(text.charAt(limit - 1)) ? limit - 1 : limit;
    return text.subSequence(0, end) + "...";
  }

  String write(Term<O> term) {
    start(term, Notation.ANY);
    return finish();
  }

  /** Writing one definition may mention more. */
  Map<String, String> definitions() {
    Map<String, String> definitions = new LinkedHashMap<>();
    for (int i = 0; i < mentioned.size(); i++) {
      startApp((App<O>) mentioned.key(i), Notation.ANY);
      definitions.put(mentioned.value(i), finish());
    }
    return definitions;
  }

  private String finish() {
    while (!open.isEmpty() && out.length() <= limit) {
      advance(open.element());
    }
    String text = cut(out, limit);
    open.clear();
    out.setLength(0);
    return text;
  }

  private void start(Term<O> term, int demand) {
    if (term instanceof Var<O> variable) {
      out.append(variableNames.get(variable));
    } else if (isShared(term)) {
      if (mentioned.indexOf(term) == NodeMap.ABSENT) {
        mentioned.add(term, "#" + (mentioned.size() + 1));
      }
      out.append(mentioned.get(term));
    } else {
      startApp((App<O>) term, demand);
    }
  }

  private void startApp(App<O> app, int demand) {
    Notation notation = notations.apply(app);
    if (app.arity() == 0) {
      out.append(notation.alone);
      return;
    }
    boolean parenthesized = notation.precedence < demand;
    out.append(parenthesized ? "(" : "").append(notation.open);
    if (app.arity() == 1 && notation.open.isEmpty()) {
      out.append(notation.alone); // An infix symbol with nothing to stand between.
    }
    open.push(new Open(app, notation, parenthesized));
  }

  private void advance(Open top) {
    int index = top.next++;
    if (index == top.app.arity()) {
      out.append(top.notation.close).append(top.parenthesized ? ")" : "");
      open.pop();
    } else if (top.notation.bar != null && index == 1 && top.app.arity() == 2) {
      continueList(top, top.app.arg(1));
    } else {
      out.append(index == 0 ? "" : top.notation.separator);
      start(top.app.arg(index), top.notation.demand(index, top.app.arity()));
    }
  }

  private void continueList(Open list, Term<O> tail) {
    if (tail instanceof App<O> cell && !isShared(cell)) {
      if (Nodes.sameHead(cell, list.app)) {
        out.append(list.notation.separator);
        list.app = cell;
        list.next = 0;
        return;
      }
      if (cell.arity() == 0 && notations.apply(cell).alone.equals(list.notation.alone)) {
        return;
      }
    }
    out.append(list.notation.bar);
    start(tail, Notation.ANY);
  }

  private boolean isShared(Term<O> term) {
    return shared.indexOf(term) != NodeMap.ABSENT;
  }

  /** An application whose arguments are being written. */
  private final class Open {
    final Notation notation;
    final boolean parenthesized;
    App<O> app;
    int next;

    Open(App<O> app, Notation notation, boolean parenthesized) {
      this.app = app;
      this.notation = notation;
      this.parenthesized = parenthesized;
    }
  }
}
