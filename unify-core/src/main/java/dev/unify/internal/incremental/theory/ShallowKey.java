package dev.unify.internal.incremental.theory;

import com.google.common.base.Equivalence;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A key under which a theory's near copies of one term are the same: the top of the term by
 * structure, and what lies below by identity. It costs only the term's own arguments.
 */
record ShallowKey(List<Object> tokens) {
  private static final int DEPTH = 3;
  private static final int MOST_ARGUMENTS = 4;

  static <O> ShallowKey of(App<O> app, UnaryOperator<Term<O>> view) {
    ShallowKey key = new ShallowKey(new ArrayList<>());
    key.add(app, view, DEPTH);
    return key;
  }

  private <O> void add(App<O> app, UnaryOperator<Term<O>> view, int depthLeft) {
    Collections.addAll(tokens, app.op(), app.arity());
    for (int i = 0; i < app.arity(); i++) {
      Term<O> part = view.apply(app.arg(i));
      if (part instanceof App<O> inner && inner.arity() <= (depthLeft > 1 ? MOST_ARGUMENTS : 0)) {
        add(inner, view, depthLeft - 1);
      } else {
        tokens.add(part instanceof Var<O> ? part : Equivalence.identity().wrap(part));
      }
    }
  }
}
