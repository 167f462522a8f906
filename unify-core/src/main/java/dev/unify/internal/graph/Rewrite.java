package dev.unify.internal.graph;

import dev.unify.App;
import dev.unify.Term;
import java.util.List;

/** A fold from terms to terms that keeps every node whose arguments did not change. */
public abstract class Rewrite<O> extends Fold<O, Term<O>> {
  @Override
  public boolean enters(App<O> app) {
    return !app.isGround();
  }

  @Override
  public Term<O> leaf(Term<O> term) {
    return term;
  }

  @Override
  public App<O> node(App<O> app, List<Term<O>> args) {
    Term<O>[] newArgs = Nodes.newArray(app.arity());
    for (int i = 0; i < newArgs.length; i++) {
      newArgs[i] = args.get(i);
    }
    return Nodes.withArgs(app, newArgs);
  }
}
