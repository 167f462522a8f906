package dev.unify.internal.incremental;

import dev.unify.Term;
import org.jspecify.annotations.Nullable;

/**
 * What a variable holds for a constraint that waits for it. It leads to no origin, so a scheme's
 * variables keep none. Tickets for equal constraints are equal.
 */
final class Ticket<O> implements Watcher {
  /** How the constraint stands. */
  enum Status {
    WAITING,
    /** It is being tried again, or has been. */
    WOKEN,
    /** A scheme has it. Another scheme over the same variables gets it too. */
    GENERALIZED
  }

  /** As it was resolved when it began to wait. */
  final Term<O> term;

  final long time;

  Status status = Status.WAITING;

  Ticket(Term<O> term, long time) {
    this.time = time;
    this.term = term;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ticket<?> that && term.equals(that.term);
  }

  @Override
  public int hashCode() {
    return term.hashCode();
  }
}
