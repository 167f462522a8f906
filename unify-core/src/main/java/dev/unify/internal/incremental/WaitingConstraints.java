package dev.unify.internal.incremental;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.graph.Variables;
import dev.unify.internal.incremental.Obligation.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The constraints that wait. Each watches all its variables, which is also how generalization finds
 * it. Equal ones wait as one, so that joining their variables costs a constant.
 */
final class WaitingConstraints<O> {
  private final Bindings<O> bindings;
  private final Map<Term<O>, Obligation<O>> byTerm = new HashMap<>();

  /** All that wait, among some that no longer do. */
  private final Undoable<Chain<Obligation<O>>> listed;

  WaitingConstraints(Bindings<O> bindings) {
    this.bindings = bindings;
    this.listed = new Undoable<>(bindings.log, Chain.empty());
  }

  void add(Obligation<O> obligation) {
    Rewrite<O> resolution = bindings.resolution();
    Term<O> resolved = resolution.run(obligation.term);
    Obligation<O> equal = byTerm.putIfAbsent(resolved, obligation);
    if (equal != null) {
      Bag<Request<O>> before = equal.sources;
      equal.sources = Bag.union(before, obligation.sources);
      bindings.log.onUndo(() -> equal.sources = before);
      return;
    }
    bindings.log.onUndo(() -> byTerm.remove(resolved));
    obligation.resolved = resolved;
    obligation.status = Status.WAITING;
    listed.set(listed.get().plus(obligation));
    for (Var<O> variable :
        Variables.in(Iterables.concat(List.of(resolved), resolution.cycles().values()))) {
      if (bindings.bindingOf(variable) == null) {
        bindings.watch(variable, obligation);
      }
    }
  }

  /** Ends the wait, and returns whether it was waiting. */
  @CanIgnoreReturnValue
  boolean remove(Obligation<O> obligation, Status next) {
    if (obligation.status != Status.WAITING) {
      return false;
    }
    obligation.status = next;
    byTerm.remove(obligation.resolved);
    bindings.log.onUndo(
        () -> {
          obligation.status = Status.WAITING;
          byTerm.put(obligation.resolved, obligation);
        });
    return true;
  }

  /** All that have waited since the list was last cleaned. */
  Iterable<Obligation<O>> recent() {
    return listed.get();
  }

  /** Drops from the list those that no longer wait, once they are enough to pay for the scan. */
  void clean() {
    if (listed.get().size() > 2 * byTerm.size()) {
      Chain<Obligation<O>> kept = Chain.empty();
      for (Obligation<O> obligation : listed.get()) {
        kept = obligation.status == Status.WAITING ? kept.plus(obligation) : kept;
      }
      listed.set(kept);
    }
  }

  /** Each term with each of the caller's equations that led to it, oldest call first. */
  List<Map.Entry<Term<O>, Request<O>>> list() {
    clean();
    List<Map.Entry<Term<O>, Request<O>>> all = new ArrayList<>();
    for (Obligation<O> obligation : listed.get()) {
      if (obligation.status == Status.WAITING) {
        obligation
            .sources
            .distinct()
            .forEach(source -> all.add(Map.entry(obligation.resolved, source)));
      }
    }
    all.sort(Comparator.comparingLong(entry -> entry.getValue().time));
    return all;
  }
}
