package dev.unify.internal.graph;

import dev.unify.App;
import dev.unify.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A walk from the leaves up that enters each distinct application once. Results are remembered
 * across runs, so several terms that share nodes are walked as one graph.
 */
public abstract class Fold<O, R> {
  public final NodeMap<O, R> results = new NodeMap<>();

  /** Whether to walk the arguments, or else treat the application as a leaf. */
  public abstract boolean enters(App<O> app);

  public abstract R leaf(Term<O> term);

  public abstract R node(App<O> app, List<R> args);

  public final R run(Term<O> root) {
    Frame<O, R> frame = null;
    Term<O> term = root;
    while (true) {
      int known = results.indexOf(term);
      if (known == NodeMap.ABSENT && term instanceof App<O> app && enters(app)) {
        frame = new Frame<>(app, new ArrayList<>(app.arity()), frame);
      } else {
        R result = known == NodeMap.ABSENT ? leaf(term) : results.value(known);
        if (frame == null) {
          return result;
        }
        frame.args.add(result);
      }
      while (frame.args.size() == frame.app.arity()) {
        R result = node(frame.app, frame.args);
        results.add(frame.app, result);
        frame = frame.parent;
        if (frame == null) {
          return result;
        }
        frame.args.add(result);
      }
      term = frame.app.arg(frame.args.size());
    }
  }

  private record Frame<O, R>(App<O> app, List<R> args, @Nullable Frame<O, R> parent) {}
}
