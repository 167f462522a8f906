package dev.unify.internal.incremental;

import com.google.common.collect.Streams;
import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import java.util.List;

/** The callbacks that were registered, and their hold on variables that would be generalized. */
final class WaitList<O> {
  /** No variable of this callback, or of an earlier one, is held deeper than {@code level}. */
  private record Hold<O>(Callback<O> callback, int level) {}

  private final Bindings<O> bindings;
  private final OccursCheck<O> occursCheck;
  private final Undoable<Chain<Hold<O>>> holds;

  private long startedSinceForgetting;

  WaitList(Bindings<O> bindings, OccursCheck<O> occursCheck) {
    this.bindings = bindings;
    this.occursCheck = occursCheck;
    this.holds = new Undoable<>(bindings.log, Chain.empty());
  }

  void add(Callback<O> callback) {
    Chain<Hold<O>> earlier = holds.get();
    int level = earlier.isEmpty() ? 0 : earlier.last().level();
    for (Term<O> term : callback.terms) {
      level = Math.max(level, occursCheck.deepestLevel(term));
    }
    holds.set(earlier.plus(new Hold<>(callback, level)));
  }

  /** Oldest first. */
  List<Callback<O>> notStarted() {
    return Streams.stream(holds.get()).map(Hold::callback).filter(c -> !c.hasStarted).toList();
  }

  /**
   * Keeps the variables of each callback that has not started from being generalized at this level.
   * Callbacks of enclosing levels are not looked at.
   */
  void holdAt(int level) {
    Chain<Hold<O>> outer = holds.get();
    if (outer.isEmpty() || outer.last().level() <= level) {
      return;
    }
    Unbound<O> limit = bindings.limit(Unbound.DEEPEST, level);
    Chain<Callback<O>> held = Chain.empty();
    for (; !outer.isEmpty() && outer.last().level() > level; outer = outer.earlier()) {
      Callback<O> callback = outer.last().callback();
      if (!callback.hasStarted) {
        callback.terms.forEach(term -> occursCheck.lower(term, limit));
        held = held.plus(callback);
      }
    }
    for (; !held.isEmpty(); held = held.earlier()) {
      outer = outer.plus(new Hold<>(held.last(), level));
    }
    holds.set(outer);
  }

  void noteStarted(Callback<O> callback) {
    callback.hasStarted = true;
    bindings.log.onUndo(() -> callback.hasStarted = false);
    startedSinceForgetting++;
  }

  /** Lets go of the callbacks that have run, once they are enough to pay for the scan. */
  void forget() {
    if (2 * startedSinceForgetting <= holds.get().size()) {
      return;
    }
    startedSinceForgetting = 0;
    Chain<Hold<O>> kept = Chain.empty();
    for (Hold<O> hold : holds.get()) {
      kept = hold.callback().hasStarted ? kept : kept.plus(hold);
    }
    holds.set(kept);
  }
}
