package dev.unify;

import static java.util.Objects.requireNonNull;

import dev.unify.internal.graph.Origin;
import java.util.Optional;

/**
 * A callback of {@link Solver#whenKnown} that has not run, because its subject's type is still
 * unknown. {@link Solver#waiting} lists these, so that you can report each at the end of a
 * definition.
 *
 * @param <O> the type of operators
 */
public final class Waiting<O> {
  private final Term<O> subject;
  private final Object origin;

  Waiting(Term<O> subject, Object origin) {
    this.subject = subject;
    this.origin = requireNonNull(origin, "origin");
  }

  /** Returns the term that the callback waits for, as you gave it. */
  public Term<O> subject() {
    return subject;
  }

  /**
   * Returns the origin that you gave with the callback, such as the place to report. It is empty if
   * the origin is of another type.
   */
  public <T> Optional<T> origin(Class<T> type) {
    return Origin.as(type, origin);
  }

  @Override
  public String toString() {
    return origin + " waits for " + subject;
  }
}
