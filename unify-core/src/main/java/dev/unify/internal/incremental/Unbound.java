package dev.unify.internal.incremental;

import dev.unify.internal.graph.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * What a solver knows of a variable that is not bound. Immutable, so most variables of one level
 * share one instance.
 */
final class Unbound<O> {
  /** Deeper than any level that a caller can reach. */
  static final int DEEPEST = Integer.MAX_VALUE >> Nodes.LOW_BITS;

  /** Tells this solver's states from another's, without keeping the solver alive. */
  final Object owner;

  /** The outermost level that can see the variable (Rémy, 1992). A rigid one's never changes. */
  final int level;

  /**
   * The variable is generalized only at levels outside this one. It is less than {@link #level}
   * where a callback holds the variable, or a rigid one must stay monomorphic.
   */
  final int pin;

  /** False only if no binding's term holds the variable, so that no search need follow one. */
  final boolean buried;

  final @Nullable Bag<Callback<O>> callbacks;

  /** What waits for any binding of the variable, also to another variable. */
  final @Nullable Bag<Watcher> watchers;

  private @Nullable Unbound<O> buriedTwin;
  private @Nullable Unbound<O> deeper;

  private Unbound(
      Object owner,
      int level,
      int pin,
      boolean buried,
      @Nullable Bag<Callback<O>> callbacks,
      @Nullable Bag<Watcher> watchers) {
    this.owner = owner;
    this.level = level;
    this.pin = pin;
    this.buried = buried;
    this.callbacks = callbacks;
    this.watchers = watchers;
  }

  static <O> Unbound<O> at(Object owner, int level, int pin) {
    return new Unbound<>(owner, level, pin, false, null, null);
  }

  /** The state of a new variable of the next level. */
  Unbound<O> deeper() {
    if (deeper == null) {
      deeper = at(owner, level + 1, level + 1);
    }
    return deeper;
  }

  Unbound<O> buried() {
    if (buried) {
      return this;
    }
    if (buriedTwin == null) {
      buriedTwin = new Unbound<>(owner, level, pin, true, callbacks, watchers);
    }
    return buriedTwin;
  }

  boolean isWithin(Unbound<O> limit) {
    return level <= limit.level && pin <= limit.pin;
  }

  boolean isWatched() {
    return callbacks != null || watchers != null;
  }

  Unbound<O> loweredTo(Unbound<O> limit, boolean rigid) {
    if (!rigid && limit.isWithin(this) && !isWatched() && !limit.isWatched()) {
      return limit.buried();
    }
    return new Unbound<>(
        owner,
        rigid ? level : Math.min(level, limit.level),
        Math.min(pin, limit.pin),
        true,
        callbacks,
        watchers);
  }

  Unbound<O> withCallbacks(Bag<Callback<O>> more) {
    return new Unbound<>(owner, level, pin, buried, Bag.union(callbacks, more), watchers);
  }

  Unbound<O> withWatcher(Watcher watcher) {
    return new Unbound<>(
        owner, level, pin, buried, callbacks, Bag.union(watchers, Bag.of(watcher)));
  }
}
