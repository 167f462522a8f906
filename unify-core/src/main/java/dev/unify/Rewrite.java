package dev.unify;

import java.util.List;

/** A fold from terms to terms that keeps every node whose arguments did not change. */
abstract class Rewrite<O> extends Fold<O, Term<O>> {
  @Override
  boolean enters(App<O> app) {
    return !app.isGround();
  }

  @Override
  Term<O> leaf(Term<O> term) {
    return term;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Identity is what tells that nothing changed.
  App<O> node(App<O> app, List<Term<O>> args) {
    Term<O>[] newArgs = App.newArgs(app.arity());
    boolean changed = false;
    for (int i = 0; i < newArgs.length; i++) {
      newArgs[i] = args.get(i);
      changed |= newArgs[i] != app.args[i];
    }
    return changed ? app.withArgs(newArgs) : app;
  }
}
