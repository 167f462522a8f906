package dev.unify.internal.graph;

/** What one solver has written into a variable. */
public abstract class Owned {
  /** Tells this solver's states from another's, without keeping the solver alive. */
  public final Object owner;

  protected Owned(Object owner) {
    this.owner = owner;
  }
}
