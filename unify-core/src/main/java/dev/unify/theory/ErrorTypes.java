package dev.unify.theory;

import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/** Recognizes an error type, whichever theory defines it. */
final class ErrorTypes {
  private ErrorTypes() {}

  /** Whether the head is a constant that agrees with anything. */
  static <O> boolean isError(Term<O> head, Theory.Context<O> context) {
    return head instanceof App<O> app
        && app.arity() == 0
        && !context.isFree(app)
        && context.compare(head, context.rigid("any")) == Theory.Comparison.EQUAL;
  }

  /** Lets the constraint go if it holds an error type anywhere, and returns whether it did. */
  static <O> boolean excuses(App<O> constraint, Theory.Context<O> context) {
    Set<Term<O>> entered = Sets.newIdentityHashSet();
    Deque<Term<O>> stack = new ArrayDeque<>(constraint.args());
    for (Term<O> part = stack.poll(); part != null; part = stack.poll()) {
      if (context.head(part) instanceof App<O> app && entered.add(app)) {
        if (isError(app, context)) {
          context.excuse(constraint);
          return true;
        }
        stack.addAll(app.args());
      }
    }
    return false;
  }
}
