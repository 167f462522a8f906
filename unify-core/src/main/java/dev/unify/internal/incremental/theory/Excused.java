package dev.unify.internal.incremental.theory;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.level.Watcher;
import dev.unify.internal.incremental.state.Bindings;
import dev.unify.internal.incremental.undo.Undoable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * The terms that met an error type. Nothing may ever decide their variables, so a constraint on one
 * is no ambiguity of the program's.
 *
 * <p>They are only listed here, and walked when constraints are asked for. Their variables stay
 * unbound, so that a real mistake about one is still found.
 */
public final class Excused<O> {
  private final Bindings<O> bindings;
  private final Aliases<O> aliases;
  private final Undoable<Chain<Term<O>>> terms;

  Excused(Bindings<O> bindings, Aliases<O> aliases) {
    this.bindings = bindings;
    this.aliases = aliases;
    this.terms = new Undoable<>(bindings.log, Chain.empty());
  }

  void add(Term<O> term) {
    if (!term.isGround()) {
      terms.set(terms.get().plus(term));
    }
  }

  boolean isEmpty() {
    return terms.get().isEmpty();
  }

  /** Those of the variables that met an error type. */
  public Set<Var<O>> among(Iterable<Var<O>> variables) {
    Set<Var<O>> excused = new HashSet<>(Walk.forVariables(bindings, aliases).newInAll(terms.get()));
    return ImmutableSet.copyOf(
        Iterables.filter(variables, x -> !x.isRigid() && excused.contains(x)));
  }

  /** The constraints that wait for those variables, or for the others of such a constraint. */
  Set<GoalTicket<O>> tickets() {
    Set<GoalTicket<O>> tickets = Sets.newIdentityHashSet();
    Walk<O> walk = Walk.forVariables(bindings, aliases);
    Deque<Term<O>> stack = new ArrayDeque<>(terms.get().newestFirst());
    for (Term<O> term = stack.poll(); term != null; term = stack.poll()) {
      for (Var<O> variable : walk.newIn(term)) {
        for (Watcher watcher : bindings.unbound(variable).watchers) {
          GoalTicket<O> ticket = WaitingConstraints.ticketOf(watcher);
          if (!variable.isRigid()
              && ticket != null
              && ticket.isWaiting()
              && !ticket.isAssumed()
              && tickets.add(ticket)) {
            stack.push(ticket.term);
          }
        }
      }
    }
    return tickets;
  }

  /** Lets go of the terms, and so of the constraints, which nobody else can clear. */
  void forget(WaitingConstraints<O> waiting) {
    if (!isEmpty()) {
      tickets().forEach(ticket -> waiting.end(ticket));
      terms.set(Chain.empty());
    }
  }
}
