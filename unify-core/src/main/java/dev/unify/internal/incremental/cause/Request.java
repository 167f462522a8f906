package dev.unify.internal.incremental.cause;

import dev.unify.Equation;
import org.jspecify.annotations.Nullable;

/** One call of the caller. If a callback made it, it counts only with what the callback saw. */
public final class Request<O> implements Cause<O> {
  public final Equation<O> equation;
  public final @Nullable Observation<O> grounds;
  public final long time;

  /** The latest assumption that it can see, which leads to the earlier ones in the same way. */
  public final @Nullable Request<O> assumption;

  public Request(Equation<O> equation, @Nullable Observation<O> grounds, long time) {
    this(equation, grounds, time, null);
  }

  public Request(
      Equation<O> equation,
      @Nullable Observation<O> grounds,
      long time,
      @Nullable Request<O> assumption) {
    this.assumption = assumption;
    this.equation = equation;
    this.grounds = grounds;
    this.time = time;
  }
}
