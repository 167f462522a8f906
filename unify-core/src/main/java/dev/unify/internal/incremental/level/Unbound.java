package dev.unify.internal.incremental.level;

import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Owned;

/** What a solver knows of a variable that is not bound. Most variables of one level share one. */
public final class Unbound<O> extends Owned {

  /** Deeper than any level that a caller can reach. */
  public static final int DEEPEST = Integer.MAX_VALUE >> Nodes.LOW_BITS;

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

  /**
   * How many scopes the caller had asked for when a scheme last quantified it. It is rigid in a
   * question at any of those. Zero if no scheme has.
   */
  public final int quantifiedAfter;

  /** What waits to learn more of the variable, oldest first. Some of those waits may be over. */
  public final Chain<Watcher<O>> watchers;

  private Unbound(
      Object owner,
      Level<O> home,
      int level,
      int generalizationLevel,
      boolean mayBeReferenced,
      boolean isQuantified,
      int quantifiedAfter,
      Chain<Watcher<O>> watchers) {
    super(owner);
    this.home = home;
    this.level = level;
    this.generalizationLevel = generalizationLevel;
    this.mayBeReferenced = mayBeReferenced;
    this.isQuantified = isQuantified;
    this.quantifiedAfter = quantifiedAfter;
    this.watchers = watchers;
  }

  public static <O> Unbound<O> at(Object owner, Level<O> home, int level, int generalization) {
    return new Unbound<>(owner, home, level, generalization, false, false, 0, Chain.empty());
  }

  public Unbound<O> with(boolean referenced, boolean quantified, Chain<Watcher<O>> all) {
    return new Unbound<>(
        owner, home, level, generalizationLevel, referenced, quantified, quantifiedAfter, all);
  }

  public Unbound<O> quantifiedAfter(int scopes) {
    return new Unbound<>(
        owner, home, level, generalizationLevel, true, isQuantified, scopes, watchers);
  }

  public Unbound<O> referenced() {
    Unbound<O> twin = this == home.state ? home.referencedState : null;
    return mayBeReferenced ? this : twin != null ? twin : with(true, isQuantified, watchers);
  }

  public boolean isWithin(Unbound<O> limit) {
    return level <= limit.level && generalizationLevel <= limit.generalizationLevel;
  }

  /** A rigid variable keeps its level, and is only held. */
  public Unbound<O> loweredTo(Unbound<O> limit, boolean rigid) {
    Unbound<O> place = rigid || level <= limit.level ? this : limit;
    if (!rigid
        && limit.isWithin(this)
        && place.home == limit.home
        && isPlain()
        && limit.isPlain()) {
      return limit.referenced();
    }
    int held = Math.min(generalizationLevel, limit.generalizationLevel);
    return new Unbound<>(
        owner, place.home, place.level, held, true, isQuantified, quantifiedAfter, watchers);
  }

  private boolean isPlain() {
    return watchers.isEmpty() && !isQuantified && quantifiedAfter == 0;
  }
}
