package dev.unify.internal.incremental.callback;

import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.level.Unbound;
import dev.unify.internal.incremental.occurs.OccursCheck;
import dev.unify.internal.incremental.undo.Undoable;

/** Keeps the variables that a waiting callback mentions from being generalized. */
public final class Holds<O> {
  /** No variable of this callback, or of an earlier one, is held deeper than {@code level}. */
  private record Hold<O>(Callback<O> callback, int level) {}

  private final OccursCheck<O> occursCheck;
  private final Undoable<Chain<Hold<O>>> holds;

  public Holds(OccursCheck<O> occursCheck) {

    this.occursCheck = occursCheck;
    this.holds = new Undoable<>(occursCheck.bindings.log, Chain.empty());
  }

  public void add(Callback<O> callback) {
    Chain<Hold<O>> earlier = holds.get();
    int level = earlier.isEmpty() ? 0 : earlier.last().level();
    for (Term<O> term : callback.terms()) {
      level = Math.max(level, occursCheck.deepestLevel(term));
    }
    holds.set(earlier.plus(new Hold<>(callback, level)));
  }

  /** Whether a callback may mention a variable that is deeper than the level. */
  public boolean reachBeyond(int level) {
    return !holds.get().isEmpty() && holds.get().last().level() > level;
  }

  /**
   * Keeps the variables of each callback that has not started from being generalized at this level.
   * Callbacks of enclosing levels are not looked at.
   */
  public void holdAt(int level) {
    Chain<Hold<O>> outer = holds.get();
    if (!reachBeyond(level)) {
      return;
    }
    Unbound<O> limit = occursCheck.bindings.limit(Unbound.DEEPEST, level);
    Chain<Callback<O>> held = Chain.empty();
    for (; !outer.isEmpty() && outer.last().level() > level; outer = outer.earlier()) {
      Callback<O> callback = outer.last().callback();
      if (callback.ticket().isWaiting()) {
        callback.terms().forEach(term -> occursCheck.lower(term, limit));
        held = held.plus(callback);
      }
    }
    for (; !held.isEmpty(); held = held.earlier()) {
      outer = outer.plus(new Hold<>(held.last(), level));
    }
    holds.set(outer);
  }

  /** Lets go of the callbacks that have run, once they are enough to pay for the scan. */
  public void forget(int stillWaiting) {
    if (2 * stillWaiting >= holds.get().size()) {
      return;
    }

    Chain<Hold<O>> kept = Chain.empty();
    for (Hold<O> hold : holds.get()) {
      kept = hold.callback().ticket().isWaiting() ? kept.plus(hold) : kept;
    }
    holds.set(kept);
  }
}
