package dev.unify.internal.incremental.cause;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.internal.graph.Cause;
import dev.unify.internal.graph.Chain;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a callback learned from the solver, linked to all that it learned before, and to
 * what the callback that registered it had learned. It is told from others by identity.
 *
 * @param trial the callback's own equations, which were in force then and may have been undone
 *     since
 * @param woke the callback's origin, if this is the look at its subject that woke it
 * @param cause what was followed to the failure, for {@link Finding#APART}
 */
public record Observation<O>(
    Finding finding,
    Term<O> left,
    Term<O> right,
    Chain<Equation<O>> trial,
    @Nullable Object woke,
    @Nullable Cause<O> cause,
    long time,
    @Nullable Observation<O> earlier)
    implements Cause<O> {
  /** What was learned about the two terms. */
  public enum Finding {
    /** The right is the head of the left. */
    HEAD,
    /** The right is the left, resolved. */
    WHOLE,
    /** The last equation of the trial cannot hold. */
    APART
  }
}
