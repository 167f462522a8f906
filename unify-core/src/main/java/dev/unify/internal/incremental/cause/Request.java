package dev.unify.internal.incremental.cause;

import dev.unify.Equation;
import org.jspecify.annotations.Nullable;

/** One call of the caller. If a callback made it, it counts only with what the callback saw. */
public final class Request<O> implements Cause<O> {
  public final Equation<O> equation;
  public final @Nullable Observation<O> grounds;
  public final long time;

  /** Where it was asked. Null for an equation that led to no constraint, and so needs no scope. */
  public final @Nullable Scope<O> scope;

  public Request(
      Equation<O> equation, @Nullable Observation<O> grounds, long time, @Nullable Scope<O> scope) {
    this.equation = equation;
    this.grounds = grounds;
    this.time = time;
    this.scope = scope;
  }
}
