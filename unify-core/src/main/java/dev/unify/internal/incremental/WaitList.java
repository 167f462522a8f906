package dev.unify.internal.incremental;

import com.google.common.collect.Streams;
import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import java.util.List;

/** The callbacks that were registered, and their hold on variables that would be generalized. */
final class WaitList<O> {
  /** No variable of this callback, or of an earlier one, is pinned deeper than {@code level}. */
  private record Pin<O>(Callback<O> callback, int level) {}

  private final Bindings<O> bindings;
  private final OccursCheck<O> occursCheck;
  private final Undoable<Chain<Pin<O>>> pins;

  private long startedSinceForgetting;

  WaitList(Bindings<O> bindings, OccursCheck<O> occursCheck) {
    this.bindings = bindings;
    this.occursCheck = occursCheck;
    this.pins = new Undoable<>(bindings.log, Chain.empty());
  }

  void add(Callback<O> callback) {
    Chain<Pin<O>> earlier = pins.get();
    int level = earlier.isEmpty() ? 0 : earlier.last().level();
    for (Term<O> term : callback.terms) {
      level = Math.max(level, occursCheck.deepestLevel(term));
    }
    pins.set(earlier.plus(new Pin<>(callback, level)));
  }

  /** Oldest first. */
  List<Callback<O>> notStarted() {
    return Streams.stream(pins.get()).map(Pin::callback).filter(c -> !c.hasStarted).toList();
  }

  /**
   * Keeps the variables of each callback that has not started from being generalized at this level.
   * Callbacks of enclosing levels are not looked at.
   */
  void pinAt(int level) {
    Chain<Pin<O>> outer = pins.get();
    if (outer.isEmpty() || outer.last().level() <= level) {
      return;
    }
    Unbound<O> limit = bindings.limit(Unbound.DEEPEST, level);
    Chain<Callback<O>> pinned = Chain.empty();
    for (; !outer.isEmpty() && outer.last().level() > level; outer = outer.earlier()) {
      Callback<O> callback = outer.last().callback();
      if (!callback.hasStarted) {
        callback.terms.forEach(term -> occursCheck.lower(term, limit));
        pinned = pinned.plus(callback);
      }
    }
    for (; !pinned.isEmpty(); pinned = pinned.earlier()) {
      outer = outer.plus(new Pin<>(pinned.last(), level));
    }
    pins.set(outer);
  }

  void noteStarted(Callback<O> callback) {
    callback.hasStarted = true;
    bindings.log.onUndo(() -> callback.hasStarted = false);
    startedSinceForgetting++;
  }

  /** Lets go of the callbacks that have run, once they are enough to pay for the scan. */
  void forget() {
    if (2 * startedSinceForgetting <= pins.get().size()) {
      return;
    }
    startedSinceForgetting = 0;
    Chain<Pin<O>> kept = Chain.empty();
    for (Pin<O> pin : pins.get()) {
      kept = pin.callback().hasStarted ? kept : kept.plus(pin);
    }
    pins.set(kept);
  }
}
