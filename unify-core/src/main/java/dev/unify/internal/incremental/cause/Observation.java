package dev.unify.internal.incremental.cause;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a callback learned from the solver, linked to all that it learned before, and to
 * what the callback that registered it had learned.
 */
public final class Observation<O> implements Cause<O> {
  /** What was learned about the two terms. */
  public enum Finding {
    /** The right is the head of the left. */
    HEAD,
    /** The right is the left, resolved. */
    WHOLE,
    /** The last equation of the trial cannot hold. */
    APART
  }

  public final Finding finding;
  public final Term<O> left;
  public final Term<O> right;

  /** The callback's own equations, which were in force then and may have been undone since. */
  public final Chain<Equation<O>> trial;

  /** The callback's origin, if this is the look at its subject that woke it. */
  public final @Nullable Object woke;

  /** What was followed to that failure. */
  public final @Nullable Cause<O> cause;

  public final long time;
  public final @Nullable Observation<O> earlier;

  public Observation(
      Finding finding,
      Term<O> left,
      Term<O> right,
      Chain<Equation<O>> trial,
      @Nullable Object woke,
      @Nullable Cause<O> cause,
      long time,
      @Nullable Observation<O> earlier) {
    this.finding = finding;
    this.left = left;
    this.right = right;
    this.trial = trial;
    this.woke = woke;
    this.cause = cause;
    this.time = time;
    this.earlier = earlier;
  }
}
