package dev.unify;

import dev.unify.internal.graph.Nodes;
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
  App<O> node(App<O> app, List<Term<O>> args) {
    Term<O>[] newArgs = Nodes.newArray(app.arity());
    for (int i = 0; i < newArgs.length; i++) {
      newArgs[i] = args.get(i);
    }
    return Nodes.withArgs(app, newArgs);
  }
}
