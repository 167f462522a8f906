package dev.unify.internal.incremental.level;

import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Nodes;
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

  /** What waits to learn more of the variable, oldest first. Some of those waits may be over. */
  public final Chain<Watcher> watchers;

  private @Nullable Unbound<O> referencedTwin;
  private @Nullable Unbound<O> deeper;

  private Unbound(
      Object owner,
      int level,
      int generalizationLevel,
      boolean mayBeReferenced,
      Chain<Watcher> watchers) {
    this.owner = owner;
    this.level = level;
    this.generalizationLevel = generalizationLevel;
    this.mayBeReferenced = mayBeReferenced;

    this.watchers = watchers;
  }

  public static <O> Unbound<O> at(Object owner, int level, int generalizationLevel) {
    return new Unbound<>(owner, level, generalizationLevel, false, Chain.empty());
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
      referencedTwin = new Unbound<>(owner, level, generalizationLevel, true, watchers);
    }
    return referencedTwin;
  }

  public boolean isWithin(Unbound<O> limit) {
    return level <= limit.level && generalizationLevel <= limit.generalizationLevel;
  }

  public Unbound<O> loweredTo(Unbound<O> limit, boolean rigid) {
    if (!rigid && limit.isWithin(this) && watchers.isEmpty() && limit.watchers.isEmpty()) {
      return limit.referenced();
    }
    return new Unbound<>(
        owner,
        rigid ? level : Math.min(level, limit.level),
        Math.min(generalizationLevel, limit.generalizationLevel),
        true,
        watchers);
  }

  public Unbound<O> watchedBy(Chain<Watcher> all) {
    return new Unbound<>(owner, level, generalizationLevel, mayBeReferenced, all);
  }
}
