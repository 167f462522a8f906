package dev.unify.trace;

/**
 * The six rules of the textbook algorithm, as a {@link Trace} reports them. Each rule looks at the
 * first of the equations that remain. A rigid variable counts as a constant.
 */
public enum Rule {
  /** {@code f(a, b) = f(c, d)} becomes {@code a = c, b = d}. */
  DECOMPOSE,
  /** {@code X = X} holds already, and is dropped. */
  DELETE,
  /** {@code t = X} becomes {@code X = t}, if {@code t} is not a variable. */
  SWAP,
  /**
   * {@code X = t} is solved: it is dropped, and {@code t} replaces {@code X} in the other
   * equations. {@code X} must not occur in {@code t}.
   */
  ELIMINATE,
  /** {@code f(..) = g(..)} fails, since the operators or their numbers of arguments differ. */
  CLASH,
  /** {@code X = t} fails, since {@code X} is a proper part of {@code t}. */
  OCCURS_CHECK;

  /** Returns whether the rule shows that there is no solution. */
  public boolean fails() {
    return this == CLASH || this == OCCURS_CHECK;
  }
}
