package dev.unify.internal.incremental.theory;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.incremental.level.Watcher;
import dev.unify.internal.incremental.undo.Agenda;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The terms that met an error type. Nothing may ever decide their variables, so a constraint on one
 * is no ambiguity of the program's, and is not listed. It still waits, and the variables stay
 * unbound, so that a real mistake about one is found.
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
    return Iterables.any(runner.bindings.unbound(variable).watchers(), Mark.class::isInstance);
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
    tickets.removeIf(ticket -> ticket.kept == null);
    return tickets;
  }

  /** The tickets of the goals that are not to be listed. */
  Set<GoalTicket<O>> hidden() {
    List<Var<O>> marked = runner.flexibleIn(hasMarked ? runner.waiting.terms() : List.of());
    marked.removeIf(variable -> !isMarked(variable));
    return spread(Iterables.concat(terms.get(), marked), variable -> {});
  }

  /** Visits the terms' flexible variables, and those of each goal that waits for one in turn. */
  private Set<GoalTicket<O>> spread(Iterable<Term<O>> seeds, Consumer<Var<O>> visit) {
    Set<GoalTicket<O>> tickets = Sets.newIdentityHashSet();
    Walk<O> walk = Walk.forVariables(runner.bindings, runner.aliases);
    List<Var<O>> variables = walk.newInAll(seeds);
    for (int i = 0; i < variables.size(); i++) {
      if (!runner.bindings.isRigid(variables.get(i))) {
        visit.accept(variables.get(i));
        for (GoalTicket<O> ticket : runner.waiting.ticketsOn(variables.get(i))) {
          variables.addAll(
              ticket.isWaiting() && tickets.add(ticket) ? walk.newIn(ticket.term) : List.of());
        }
      }
    }
    return tickets;
  }

  void forget() {
    if (!terms.isEmpty()) {
      hasMarked = true;
      spread(terms.take(), this::mark).forEach(runner.waiting::leaveToVariables);
    }
  }

  private void mark(Var<O> variable) {
    if (!isMarked(variable)) {
      runner.bindings.watchers.watch(variable, new Mark<>(variable));
    }
  }
}
