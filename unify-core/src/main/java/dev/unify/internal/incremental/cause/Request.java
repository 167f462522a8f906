package dev.unify.internal.incremental.cause;

import dev.unify.Equation;
import dev.unify.internal.graph.Cause;
import org.jspecify.annotations.Nullable;

/**
 * One call of the caller. If a callback made it, it counts only with what the callback saw. Like
 * every cause, it is told from others by identity.
 *
 * @param scope where it was asked. Null for an equation that saw no equality and led to no
 *     constraint, and so needs none.
 */
public record Request<O>(
    Equation<O> equation, @Nullable Observation<O> grounds, long time, @Nullable Scope<O> scope)
    implements Cause<O> {
  public static boolean isEquality(Equation<?> equation) {
    return equation.isAssumption() && !equation.isConstraint();
  }

  public boolean isEquality() {
    return isEquality(equation);
  }

  public boolean seesEqualities() {
    return scope != null && scope.equalities() != null;
  }
}
