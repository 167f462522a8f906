package dev.unify.theory;

import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory.Context;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.Predicate;

/** Walks a term as a theory sees it: through bindings and aliases, and each node once. */
final class Parts {
  private Parts() {}

  /** Whether the test holds of some head below the root. */
  static <O> boolean any(App<O> root, Context<O> context, Predicate<Term<O>> test) {
    Set<Term<O>> entered = Sets.newIdentityHashSet();
    Deque<Term<O>> queue = new ArrayDeque<>(root.args());
    for (Term<O> part = queue.poll(); part != null; part = queue.poll()) {
      Term<O> head = context.head(part);
      if (test.test(head)) {
        return true;
      } else if (head instanceof App<O> app && entered.add(app)) {
        queue.addAll(app.args());
      }
    }
    return false;
  }
}
