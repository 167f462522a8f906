package dev.unify;

import java.util.Optional;

/**
 * A constraint that waits. See {@link Solver#constraints}.
 *
 * @param <O> the type of operators
 */
public final class Constraint<O> {
  private final Term<O> term;
  private final Equation<O> source;

  Constraint(Term<O> term, Equation<O> source) {
    this.term = term;
    this.source = source;
  }

  /** Returns what must still hold, as it was resolved when it was listed. */
  public Term<O> term() {
    return term;
  }

  /** Returns the origin of the call that led to it, if there is one and it is of this type. */
  public <T> Optional<T> origin(Class<T> type) {
    return source.origin(type);
  }

  @Override
  public String toString() {
    return term + origin(Object.class).map(origin -> " from " + origin).orElse("");
  }
}
