package dev.unify.internal.incremental.theory;

import static java.util.Objects.requireNonNull;

import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.incremental.level.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * What a variable holds for a constraint that waits for it. It leads to no origin, so a scheme's
 * variables keep none. Tickets for equal constraints are equal, if those see the same assumptions.
 */
public final class Ticket<O> implements Watcher {
  /** How the constraint stands. */
  public enum Status {
    WAITING,
    /** It is being tried again, or has been. */
    WOKEN,
    /** A scheme has it. Another scheme over the same variables gets it too. */
    GENERALIZED
  }

  /** As it was resolved when it began to wait. */
  public final Term<O> term;

  final long time;

  /** The time of the latest assumption that it can see. An assumption has its own, negated. */
  private final long scope;

  /** The nodes that the scheme which took it copies. Its other variables are not that scheme's. */
  public @Nullable NodeMap<O, ?> generic;

  Status status = Status.WAITING;

  Ticket(Term<O> term, long time, long scope) {
    this.scope = scope;
    this.time = time;
    this.term = term;
  }

  public boolean isWaiting() {
    return status == Status.WAITING;
  }

  boolean isAssumed() {
    return scope < 0;
  }

  /** Whether a scheme that quantifies the variable must take the constraint. */
  public boolean goesWith(Var<O> variable) {
    return status == Status.WAITING
        || (status == Status.GENERALIZED && requireNonNull(generic).get(variable) != null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ticket<?> that && scope == that.scope && term.equals(that.term);
  }

  @Override
  public int hashCode() {
    return term.hashCode() + (int) scope;
  }
}
