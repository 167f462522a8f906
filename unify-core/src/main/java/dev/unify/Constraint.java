package dev.unify;

import java.util.Optional;

/**
 * A constraint that the solver could not decide yet, such as {@code show(A)} while {@code A} is
 * unknown. {@link Solver#constraints} lists these, so that you can pick a default type for each or
 * report it.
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

  /**
   * Returns what must still hold. It was resolved when the list was made, and does not follow later
   * bindings.
   */
  public Term<O> term() {
    return term;
  }

  /**
   * Returns the origin of your call that led to this constraint, such as the place to report. It is
   * empty if that call had no origin, or one of another type.
   */
  public <T> Optional<T> origin(Class<T> type) {
    return source.origin(type);
  }

  @Override
  public String toString() {
    return term + origin(Object.class).map(origin -> " from " + origin).orElse("");
  }
}
