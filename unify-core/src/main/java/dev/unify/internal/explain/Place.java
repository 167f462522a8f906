package dev.unify.internal.explain;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Rewrite;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where in an equation it fails, with what was known substituted in. Thread-safe. */
public final class Place<O> {
  private final List<Detours.Step<O>> steps;

  /** It leads to the solver's history, so it is dropped once the whole sides are built. */
  private @Nullable Rewrite<O> known;

  /** Guards the rewrite, and whatever that reads. */
  private final Object lock;

  private final Term<O> left;
  private final Term<O> right;
  private final List<Integer> path;
  private List<Term<O>> wholes = List.of();

  Place(List<Detours.Step<O>> steps, Term<O> left, Term<O> right, Rewrite<O> known, Object lock) {
    this.steps = steps;
    this.known = known;
    this.lock = lock;
    this.left = known.run(left);
    this.right = known.run(right);
    this.path = steps.stream().map(Detours.Step::index).toList();
  }

  public Term<O> left() {
    return left;
  }

  public Term<O> right() {
    return right;
  }

  public List<Integer> path() {
    return path;
  }

  public Term<O> wholeLeft() {
    return wholes().get(0);
  }

  public Term<O> wholeRight() {
    return wholes().get(1);
  }

  private List<Term<O>> wholes() {
    synchronized (lock) {
      if (known != null) {
        wholes =
            List.of(
                whole(left, Detours.Step::left, known), whole(right, Detours.Step::right, known));
        known = null;
      }
      return wholes;
    }
  }

  /** Built from the part upwards, so the path can be followed even through a binding not shown. */
  @SuppressWarnings("ReferenceEquality") // A node that already holds the part is kept.
  private Term<O> whole(Term<O> part, Function<Detours.Step<O>, App<O>> side, Rewrite<O> known) {
    for (Detours.Step<O> step : Lists.reverse(steps)) {
      App<O> app = (App<O>) known.run(side.apply(step));
      if (app.arg(step.index()) != part) {
        Term<O>[] args = app.args().toArray(Nodes.newArray(app.arity()));
        args[step.index()] = part;
        app = Nodes.withArgs(app, args);
      }
      part = app;
    }
    return part;
  }
}
