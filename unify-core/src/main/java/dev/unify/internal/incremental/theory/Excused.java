package dev.unify.internal.incremental.theory;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Walk;
import dev.unify.internal.incremental.level.Watcher;
import dev.unify.internal.incremental.undo.Agenda;
import dev.unify.internal.incremental.wait.Ticket;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The terms that met an error type. Nothing may ever decide their variables, so a constraint or an
 * equation that waits for one is no ambiguity of the program's, and is not listed. It still waits,
 * and the variables stay unbound, so that a real mistake about one is found.
 *
 * <p>The terms are only noted here, and walked when constraints are asked for. When history is
 * forgotten, each variable gets a {@link Mark} instead, and alone keeps its goals. So those last
 * only as long as the caller holds the variable.
 */
public final class Excused<O> {
  /** Excuses whatever its variable is bound to. */
  record Mark<O>(Var<O> variable) implements Watcher<O> {}

  private final TheoryRunner<O> runner;
  private final Agenda<Term<O>> terms;
  private boolean hasMarked;

  Excused(TheoryRunner<O> runner) {
    this.runner = runner;
    this.terms = new Agenda<>(runner.bindings.log);
  }

  void add(Term<O> term) {
    if (!term.isGround()) {
      terms.add(term);
    }
  }

  private boolean isMarked(Var<O> variable) {
    return Iterables.any(runner.bindings.unbound(variable).watchers, Mark.class::isInstance);
  }

  /** Those of the variables that count and that met an error type. */
  public Set<Var<O>> among(List<Var<O>> variables, Predicate<Var<O>> counts) {
    Set<Var<O>> noted = new HashSet<>(runner.flexibleIn(terms.get()));
    return Sets.newHashSet(
        Iterables.filter(variables, x -> counts.test(x) && (noted.contains(x) || isMarked(x))));
  }

  /** The goals that were left to the term's variables. The index of peers does not have them. */
  List<GoalTicket<O>> leftWith(Term<O> term) {
    List<GoalTicket<O>> tickets = new ArrayList<>();
    for (Var<O> variable : hasMarked ? runner.flexibleIn(List.of(term)) : List.<Var<O>>of()) {
      tickets.addAll(runner.waiting.ticketsOn(variable));
    }
    tickets.removeIf(ticket -> !ticket.isKept());
    return tickets;
  }

  /** The tickets of the goals and equations that are not to be listed. */
  Set<Ticket<O>> hidden() {
    List<Var<O>> marked =
        runner.flexibleIn(
            hasMarked ? Iterables.concat(runner.waiting.terms(), equations().keySet()) : List.of());
    marked.removeIf(variable -> !isMarked(variable));
    return spread(Iterables.concat(terms.get(), marked), variable -> {});
  }

  private Map<Var<O>, List<WaitingEquations<O>.Wait>> equations() {
    return runner.equations == null ? Map.of() : runner.equations.bySide();
  }

  /** Visits the terms' flexible variables, and those of all that waits for one in turn. */
  private Set<Ticket<O>> spread(Iterable<Term<O>> seeds, Consumer<Var<O>> visit) {
    Set<Ticket<O>> tickets = Sets.newIdentityHashSet();
    Walk<O> walk = runner.bindings.walk(runner.aliases);
    List<Var<O>> variables = walk.newInAll(seeds);
    Map<Var<O>, List<WaitingEquations<O>.Wait>> equations =
        variables.isEmpty() ? Map.of() : equations();
    for (int i = 0; i < variables.size(); i++) {
      if (!runner.bindings.isRigid(variables.get(i))) {
        visit.accept(variables.get(i));
        for (GoalTicket<O> ticket : runner.waiting.ticketsOn(variables.get(i))) {
          variables.addAll(
              ticket.isWaiting() && tickets.add(ticket) ? walk.newIn(ticket.term) : List.of());
        }
        for (WaitingEquations<O>.Wait wait : equations.getOrDefault(variables.get(i), List.of())) {
          variables.addAll(tickets.add(wait) ? walk.newInAll(wait.terms()) : List.of());
        }
      }
    }
    return tickets;
  }

  void forget() {
    if (!terms.isEmpty()) {
      hasMarked = true;
      for (Ticket<O> ticket : spread(terms.take(), this::mark)) {
        if (ticket instanceof GoalTicket<O> goal) {
          runner.waiting.peers.unfile(goal);
          runner.waiting.goals.leaveToVariables(goal);
        } else {
          requireNonNull(runner.equations).all.leaveToVariables((WaitingEquations<O>.Wait) ticket);
        }
      }
    }
  }

  private void mark(Var<O> variable) {
    if (!isMarked(variable)) {
      runner.bindings.watchers.watch(variable, new Mark<>(variable));
    }
  }
}
