package dev.unify;

import static java.util.Objects.requireNonNull;

import dev.unify.internal.graph.Origin;
import java.util.Optional;

/**
 * A callback that waits for a term to get an operator. See {@link Solver#whenKnown}.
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

  /** Returns the term that is waited for, as it was given. */
  public Term<O> subject() {
    return subject;
  }

  /** Returns the origin that it was given, if that is of this type. */
  public <T> Optional<T> origin(Class<T> type) {
    return Origin.as(type, origin);
  }

  @Override
  public String toString() {
    return origin + " waits for " + subject;
  }
}
