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

  /** The level that made the variable, or that it last moved out to. */
  public final Level<O> home;

  /** The outermost depth that can see the variable (Rémy, 1992). A rigid one's never changes. */
  public final int level;

  /**
   * The variable is generalized only at levels outside this one. It is less than {@link #level}
   * where a callback holds the variable, or a rigid one must stay monomorphic.
   */
  public final int generalizationLevel;

  /** False only if no binding's term holds the variable, so that no search need follow one. */
  public final boolean mayBeReferenced;

  /**
   * Whether constraints must take the variable as rigid, since a scheme has quantified it. It is
   * set only where a constraint can still meet the variable.
   */
  public final boolean isQuantified;

  /** What waits to learn more of the variable, oldest first. Some of those waits may be over. */
  public final Chain<Watcher> watchers;

  private @Nullable Unbound<O> referencedTwin;

  private Unbound(
      Object owner,
      Level<O> home,
      int level,
      int generalizationLevel,
      boolean mayBeReferenced,
      boolean isQuantified,
      Chain<Watcher> watchers) {
    this.owner = owner;
    this.home = home;
    this.level = level;
    this.generalizationLevel = generalizationLevel;
    this.mayBeReferenced = mayBeReferenced;
    this.isQuantified = isQuantified;
    this.watchers = watchers;
  }

  public static <O> Unbound<O> at(Object owner, Level<O> home, int level, int generalization) {
    return new Unbound<>(owner, home, level, generalization, false, false, Chain.empty());
  }

  private Unbound<O> with(boolean referenced, boolean quantified, Chain<Watcher> all) {
    return new Unbound<>(owner, home, level, generalizationLevel, referenced, quantified, all);
  }

  public Unbound<O> referenced() {
    if (!mayBeReferenced && referencedTwin == null) {
      referencedTwin = with(true, isQuantified, watchers);
    }
    return referencedTwin == null ? this : referencedTwin;
  }

  public Unbound<O> quantified() {
    return with(mayBeReferenced, true, watchers);
  }

  public Unbound<O> watchedBy(Chain<Watcher> all) {
    return with(mayBeReferenced, isQuantified, all);
  }

  public boolean isWithin(Unbound<O> limit) {
    return level <= limit.level && generalizationLevel <= limit.generalizationLevel;
  }

  /** A rigid variable keeps its level, and is only held. */
  public Unbound<O> loweredTo(Unbound<O> limit, boolean rigid) {
    if (!rigid && limit.isWithin(this) && isPlain() && limit.isPlain()) {
      return limit.referenced();
    }
    Unbound<O> place = rigid || level <= limit.level ? this : limit;
    int generalization = Math.min(generalizationLevel, limit.generalizationLevel);
    return new Unbound<>(
        owner, place.home, place.level, generalization, true, isQuantified, watchers);
  }

  private boolean isPlain() {
    return watchers.isEmpty() && !isQuantified;
  }
}
