package dev.unify.internal.incremental.cause;

import dev.unify.App;
import org.jspecify.annotations.Nullable;

/**
 * The assumed constraints and equalities that one place can see: the latest, and those that it
 * could see. Two places have the same assumptions only if they have the same object.
 */
public final class Assumptions<O> {
  public final @Nullable Assumptions<O> earlier;

  /** The call that assumed the latest, if a call did. */
  public final @Nullable Request<O> request;

  /** Tells these from all others, for a ticket, which must lead to no request. */
  public final long time;

  /** All the constraints, and all that they imply. Null if there are none. */
  public final @Nullable HashTrie<App<O>> index;

  /** Null if there are none. */
  public final @Nullable Equalities<O> equalities;

  /**
   * Set by a rollback, which may come while the solver stands in a level that was entered since.
   */
  public boolean isWithdrawn;

  public Assumptions(
      @Nullable Assumptions<O> earlier,
      @Nullable Request<O> request,
      long time,
      @Nullable HashTrie<App<O>> index,
      @Nullable Equalities<O> equalities) {
    this.earlier = earlier;
    this.request = request;
    this.time = time;
    this.index = index;
    this.equalities = equalities;
  }
}
