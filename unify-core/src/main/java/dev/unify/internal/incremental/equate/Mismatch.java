package dev.unify.internal.incremental.equate;

import com.google.common.collect.ImmutableList;
import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Cause;
import dev.unify.internal.incremental.cause.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pair at which a call failed.
 *
 * @param way the frames from the root to the pair. If an equation waited and then failed, it starts
 *     there.
 * @param cause what was followed on that way
 * @param soundCount how many of the bindings may be substituted in to show the pair
 * @param escaping for an escape, the rigid variable
 * @param reason the message, if a callback or a theory gave one
 * @param goalOf if a constraint failed, the call that led to it. The way to the pair then starts at
 *     that constraint, and not in the caller's equation.
 */
public record Mismatch<O>(
    Failure.Kind kind,
    List<Frame<O>> way,
    Term<O> left,
    Term<O> right,
    @Nullable Cause<O> cause,
    int soundCount,
    @Nullable Var<O> escaping,
    @Nullable Reason<O> reason,
    @Nullable Request<O> goalOf) {
  public static <O> Mismatch<O> clash(
      Term<O> left,
      Term<O> right,
      @Nullable Cause<O> cause,
      int soundCount,
      @Nullable Reason<O> reason) {
    return new Mismatch<>(
        Failure.Kind.CLASH, List.of(), left, right, cause, soundCount, null, reason, null);
  }

  /** The same, in a constraint or a waiting equation that the request led to. */
  public Mismatch<O> from(Request<O> request, boolean isConstraint, @Nullable Cause<O> more) {
    Cause<O> all = Cause.join(cause, Cause.join(request, more));
    return new Mismatch<>(
        kind, way, left, right, all, soundCount, escaping, reason, isConstraint ? request : null);
  }

  Mismatch<O> placed(Iterable<Frame<O>> frames) {
    List<Frame<O>> copy = ImmutableList.copyOf(frames);
    return new Mismatch<>(kind, copy, left, right, cause, soundCount, escaping, reason, goalOf);
  }

  public Mismatch<O> showing(int count) {
    return new Mismatch<>(kind, way, left, right, cause, count, escaping, reason, goalOf);
  }

  public boolean inConstraint() {
    return goalOf != null;
  }
}
