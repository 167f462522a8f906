package dev.unify.internal.explain;

import dev.unify.Term;
import dev.unify.internal.graph.Descent;
import dev.unify.internal.graph.Rewrite;
import java.util.List;

/** Where in an equation it fails, with what was known substituted in. Thread-safe. */
public final class Place<O> {
  private final List<Descent<O>> steps;
  private final Rewrite<O> known;

  /** Guards the rewrite, and whatever that reads. */
  private final Object lock;

  private final Term<O> left;
  private final Term<O> right;
  private final List<Integer> path;

  Place(List<Descent<O>> steps, Term<O> left, Term<O> right, Rewrite<O> known, Object lock) {
    this.steps = steps;
    this.known = known;
    this.lock = lock;
    this.left = known.run(left);
    this.right = known.run(right);
    this.path = steps.stream().map(step -> step.index).toList();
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
}
