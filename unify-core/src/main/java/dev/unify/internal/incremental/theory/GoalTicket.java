package dev.unify.internal.incremental.theory;

import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.incremental.level.Watcher;
import dev.unify.internal.incremental.wait.Ticket;
import org.jspecify.annotations.Nullable;

/**
 * The ticket of a goal that waits. Two are equal if their goals are equal and see the same
 * assumptions, so such goals wait as one.
 */
public final class GoalTicket<O> extends Ticket<O> {
  /** Wakes a goal for a variable that is not the goal's own, but an assumption's. */
  record Decider<O>(GoalTicket<O> ticket) implements Watcher<O> {
    @Override
    public Event wakesOn() {
      return Event.LEVEL;
    }

    @Override
    public boolean mattersTo(Var<O> variable) {
      return ticket.isWaiting() || ticket.isKept();
    }
  }

  /** As it was resolved when it began to wait, unless it wakes again at once. */
  public final Term<O> term;

  /** The time of the latest assumption that it can see. An assumption has its own, negated. */
  private final long assumptions;

  /** Where other goals can find it, while it waits. */
  Chain<Peers.Entry<O>> entries = Chain.empty();

  /** Whether a scheme has it. */
  boolean isTaken;

  /**
   * The nodes that that scheme copies, if the goal may have variables that are not the scheme's.
   */
  @Nullable NodeMap<O, ?> generic;

  GoalTicket(Term<O> term, long assumptions, long time, Event wakesOn) {
    super(time, wakesOn);
    this.term = term;
    this.assumptions = assumptions;
  }

  /** Once a scheme has taken it, each later scheme over the same variables gets it too. */
  @Override
  public boolean mattersTo(Var<O> variable) {
    return super.mattersTo(variable)
        || (isTaken && (generic == null || generic.get(variable) != null));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GoalTicket<?> that
        && assumptions == that.assumptions
        && term.equals(that.term);
  }

  @Override
  public int hashCode() {
    return term.hashCode() + (int) assumptions;
  }
}
