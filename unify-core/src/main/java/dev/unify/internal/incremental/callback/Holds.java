package dev.unify.internal.incremental.callback;

import static java.util.Objects.requireNonNull;

import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.level.Unbound;
import dev.unify.internal.incremental.occurs.OccursCheck;
import dev.unify.internal.incremental.state.Bindings;
import dev.unify.internal.incremental.undo.Undoable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The callbacks that were registered, and their hold on variables that would be generalized. */
public final class Holds<O> {
  /** No variable of this callback, or of an earlier one, is held deeper than {@code level}. */
  private record Hold<O>(Callback<O> callback, int level) {}

  private final Bindings<O> bindings;
  private final OccursCheck<O> occursCheck;
  private final Undoable<Chain<Hold<O>>> holds;

  private final Map<Long, Callback<O>> notStarted = new HashMap<>();

  public Holds(Bindings<O> bindings, OccursCheck<O> occursCheck) {
    this.bindings = bindings;
    this.occursCheck = occursCheck;
    this.holds = new Undoable<>(bindings.log, Chain.empty());
  }

  public void add(Callback<O> callback) {
    Chain<Hold<O>> earlier = holds.get();
    int level = earlier.isEmpty() ? 0 : earlier.last().level();
    for (Term<O> term : callback.terms) {
      level = Math.max(level, occursCheck.deepestLevel(term));
    }
    holds.set(earlier.plus(new Hold<>(callback, level)));
    notStarted.put(callback.number, callback);
    bindings.log.onUndo(() -> notStarted.remove(callback.number));
  }

  /** Oldest first. */
  public List<Callback<O>> notStarted() {
    return List.copyOf(new TreeMap<>(notStarted).values());
  }

  private boolean hasStarted(Callback<O> callback) {
    return !notStarted.containsKey(callback.number);
  }

  /**
   * Keeps the variables of each callback that has not started from being generalized at this level.
   * Callbacks of enclosing levels are not looked at.
   */
  public void holdAt(int level) {
    Chain<Hold<O>> outer = holds.get();
    if (outer.isEmpty() || outer.last().level() <= level) {
      return;
    }
    Unbound<O> limit = bindings.limit(Unbound.DEEPEST, level);
    Chain<Callback<O>> held = Chain.empty();
    for (; !outer.isEmpty() && outer.last().level() > level; outer = outer.earlier()) {
      Callback<O> callback = outer.last().callback();
      if (!hasStarted(callback)) {
        callback.terms.forEach(term -> occursCheck.lower(term, limit));
        held = held.plus(callback);
      }
    }
    for (; !held.isEmpty(); held = held.earlier()) {
      outer = outer.plus(new Hold<>(held.last(), level));
    }
    holds.set(outer);
  }

  public Callback<O> start(Long number) {
    Callback<O> callback = requireNonNull(notStarted.remove(number));
    bindings.log.onUndo(() -> notStarted.put(number, callback));
    return callback;
  }

  /** Lets go of the callbacks that have run, once they are enough to pay for the scan. */
  public void forget() {
    if (2 * notStarted.size() >= holds.get().size()) {
      return;
    }

    Chain<Hold<O>> kept = Chain.empty();
    for (Hold<O> hold : holds.get()) {
      kept = hasStarted(hold.callback()) ? kept : kept.plus(hold);
    }
    holds.set(kept);
  }
}
