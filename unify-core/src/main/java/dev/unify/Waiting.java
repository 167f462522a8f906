package dev.unify;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A callback that waits for a term to get an operator. See {@link Solver#whenKnown}.
 *
 * @param <O> the type of operators
 */
public final class Waiting<O> {
  private final Term<O> subject;
  final Object origin;
  final List<Term<O>> terms;
  final Function<? super App<O>, Outcome<O>> callback;

  /** The callback's place in order of registration. */
  final int index;

  Waiting(
      Term<O> subject,
      Collection<? extends Term<O>> mentioned,
      Object origin,
      Function<? super App<O>, Outcome<O>> callback,
      int index) {
    this.subject = subject;
    this.terms = ImmutableList.<Term<O>>builder().add(subject).addAll(mentioned).build();
    this.origin = requireNonNull(origin, "origin");
    this.callback = requireNonNull(callback, "callback");
    this.index = index;
  }

  /** Returns the term that is waited for, as it was given. */
  public Term<O> subject() {
    return subject;
  }

  /** Returns the origin that it was given, if that is of this type. */
  public <T> Optional<T> origin(Class<T> type) {
    return Optional.of(origin).filter(type::isInstance).map(type::cast);
  }

  @Override
  public String toString() {
    return origin + " waits for " + subject;
  }
}
