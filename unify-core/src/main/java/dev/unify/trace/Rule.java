package dev.unify.trace;

/** The six rules. Each looks at the first equation of the goal. A rigid variable is a constant. */
public enum Rule {
  /** {@code f(a, b) = f(c, d)} becomes {@code a = c, b = d}. */
  DECOMPOSE,
  /** {@code X = X} is dropped. */
  DELETE,
  /** {@code t = X} becomes {@code X = t}, if {@code t} is not a variable. */
  SWAP,
  /**
   * {@code X = t} is dropped and {@code t} replaces {@code X} in the rest, if it is not in {@code
   * t}.
   */
  ELIMINATE,
  /** {@code f(..) = g(..)} fails. */
  CLASH,
  /** {@code X = t} fails, if {@code X} is a proper part of {@code t}. */
  OCCURS_CHECK;

  /** Returns whether the rule shows that there is no solution. */
  public boolean fails() {
    return this == CLASH || this == OCCURS_CHECK;
  }
}
