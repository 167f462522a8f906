package dev.unify;

import org.jspecify.annotations.Nullable;

/** What {@link Theory#and} gives. */
record BothTheories<O>(Theory<O> first, Theory<O> second) implements Theory<O> {
  @Override
  public @Nullable Term<O> expand(App<O> app) {
    Term<O> expansion = first.expand(app);
    return expansion != null ? expansion : second.expand(app);
  }

  @Override
  public boolean equate(Term<O> left, Term<O> right, Context<O> context) {
    return first.equate(left, right, context) || second.equate(left, right, context);
  }

  @Override
  public boolean reduce(App<O> constraint, Context<O> context) {
    return first.reduce(constraint, context) || second.reduce(constraint, context);
  }

  @Override
  public boolean guards(O op) {
    return first.guards(op) || second.guards(op);
  }
}
