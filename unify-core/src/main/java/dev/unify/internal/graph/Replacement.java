package dev.unify.internal.graph;

import dev.unify.App;
import dev.unify.Term;

/** Replaces the variables that a table binds by their terms, once. */
public final class Replacement<O> extends Rewrite<O> {
  private final NodeMap<O, Term<O>> bindings;
  private final int domainBits;

  /** The keys of {@code bindings} have at most the given variable bits. */
  public Replacement(NodeMap<O, Term<O>> bindings, int domainBits) {
    this.bindings = bindings;
    this.domainBits = domainBits;
  }

  @Override
  protected boolean enters(App<O> app) {
    return (Nodes.variableBits(app) & domainBits) != 0;
  }

  @Override
  protected Term<O> leaf(Term<O> term) {
    Term<O> image = (Nodes.variableBits(term) & domainBits) != 0 ? bindings.get(term) : null;
    return image == null ? term : image;
  }
}
