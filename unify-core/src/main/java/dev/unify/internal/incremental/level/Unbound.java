package dev.unify.internal.incremental.level;

import dev.unify.internal.graph.Nodes;
import dev.unify.internal.incremental.undo.Bag;
import org.jspecify.annotations.Nullable;

/**
 * What a solver knows of a variable that is not bound. Immutable, so most variables of one level
 * share one instance.
 */
public final class Unbound<O> {
  /** Deeper than any level that a caller can reach. */
  public static final int DEEPEST = Integer.MAX_VALUE >> Nodes.LOW_BITS;

  /** Tells this solver's states from another's, without keeping the solver alive. */
  public final Object owner;

  /** The outermost level that can see the variable (Rémy, 1992). A rigid one's never changes. */
  public final int level;

  /**
   * The variable is generalized only at levels outside this one. It is less than {@link #level}
   * where a callback holds the variable, or a rigid one must stay monomorphic.
   */
  public final int generalizationLevel;

  /** False only if no binding's term holds the variable, so that no search need follow one. */
  public final boolean mayBeReferenced;

  /** The numbers of the callbacks that wait for an operator. Only the solver has their code. */
  public final @Nullable Bag<Long> callbacks;

  /** What waits for any binding of the variable, also to another variable. */
  public final @Nullable Bag<Watcher> watchers;

  private @Nullable Unbound<O> referencedTwin;
  private @Nullable Unbound<O> deeper;

  private Unbound(
      Object owner,
      int level,
      int generalizationLevel,
      boolean mayBeReferenced,
      @Nullable Bag<Long> callbacks,
      @Nullable Bag<Watcher> watchers) {
    this.owner = owner;
    this.level = level;
    this.generalizationLevel = generalizationLevel;
    this.mayBeReferenced = mayBeReferenced;
    this.callbacks = callbacks;
    this.watchers = watchers;
  }

  public static <O> Unbound<O> at(Object owner, int level, int generalizationLevel) {
    return new Unbound<>(owner, level, generalizationLevel, false, null, null);
  }

  /** The state of a new variable of the next level. */
  public Unbound<O> deeper() {
    if (deeper == null) {
      deeper = at(owner, level + 1, level + 1);
    }
    return deeper;
  }

  public Unbound<O> referenced() {
    if (mayBeReferenced) {
      return this;
    }
    if (referencedTwin == null) {
      referencedTwin = new Unbound<>(owner, level, generalizationLevel, true, callbacks, watchers);
    }
    return referencedTwin;
  }

  public boolean isWithin(Unbound<O> limit) {
    return level <= limit.level && generalizationLevel <= limit.generalizationLevel;
  }

  public boolean isWatched() {
    return callbacks != null || watchers != null;
  }

  public Unbound<O> loweredTo(Unbound<O> limit, boolean rigid) {
    if (!rigid && limit.isWithin(this) && !isWatched() && !limit.isWatched()) {
      return limit.referenced();
    }
    return new Unbound<>(
        owner,
        rigid ? level : Math.min(level, limit.level),
        Math.min(generalizationLevel, limit.generalizationLevel),
        true,
        callbacks,
        watchers);
  }

  public Unbound<O> withCallbacks(Bag<Long> more) {
    return new Unbound<>(
        owner, level, generalizationLevel, mayBeReferenced, Bag.union(callbacks, more), watchers);
  }

  public Unbound<O> withWatcher(Watcher watcher) {
    return new Unbound<>(
        owner,
        level,
        generalizationLevel,
        mayBeReferenced,
        callbacks,
        Bag.union(watchers, Bag.of(watcher)));
  }
}
