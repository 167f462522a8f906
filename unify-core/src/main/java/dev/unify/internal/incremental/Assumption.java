package dev.unify.internal.incremental;

import dev.unify.Equation;
import org.jspecify.annotations.Nullable;

/** An equation that a callback added, which counts only together with what the callback saw. */
public final class Assumption<O> {
  public final Equation<O> equation;
  public final @Nullable Look<O> grounds;
  public final long time;

  public Assumption(Equation<O> equation, @Nullable Look<O> grounds, long time) {
    this.equation = equation;
    this.grounds = grounds;
    this.time = time;
  }
}
