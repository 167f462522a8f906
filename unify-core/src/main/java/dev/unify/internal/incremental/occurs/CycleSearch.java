package dev.unify.internal.incremental.occurs;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.incremental.occurs.LargeTerms.Edge;
import dev.unify.internal.incremental.occurs.LargeTerms.Entry;
import dev.unify.internal.incremental.state.Bindings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/**
 * The occurs check for a large term. It searches down from the term and up from the variable, one
 * edge each in turn, and stops when either search runs out. So it costs the smaller of the two, and
 * a chain is cheap to extend at either end.
 */
final class CycleSearch<O> {
  private final Bindings<O> bindings;
  private final OccursCheck<O> check;
  private final LargeTerms<O> index;
  private final long below;
  private final long above;
  private final Deque<Iterator<Term<O>>> down = new ArrayDeque<>(2);
  private final Deque<Edge<O>> up = new ArrayDeque<>(2);

  private CycleSearch(OccursCheck<O> check) {
    this.bindings = check.bindings;
    this.check = check;
    this.index = check.index();
    this.below = bindings.tick();
    this.above = bindings.tick();
  }

  /** Whether the variable, which is not bound, lies below the application and below no guard. */
  static <O> boolean finds(Var<O> variable, App<O> app, OccursCheck<O> check) {
    Entry<O> start = check.index().entry(app);
    Entry<O> goal = check.index().entries.get(variable);
    return goal != null && !check.isGuard(app) && new CycleSearch<>(check).meets(start, goal);
  }

  private boolean meets(Entry<O> start, Entry<O> goal) {
    descendFrom(start);
    ascendFrom(goal);
    while (!down.isEmpty() && !up.isEmpty()) {
      Term<O> head = bindings.find(nextPart());
      if (!head.isGround() && !check.isGuard(head)) {
        Entry<O> part = index.entry(head);
        if (part.visited == above) {
          return true;
        }
        descendFrom(part);
      }
      Entry<O> user = nextUser();
      if (user.visited == below) {
        return true;
      }
      if (!check.isGuard(user.term)) {
        ascendFrom(user);
      }
    }
    return false;
  }

  private void descendFrom(Entry<O> entry) {
    if (entry.visited != below && entry.term instanceof App<O> app) {
      down.push(app.args().iterator());
    }
    entry.visited = below;
  }

  private void ascendFrom(Entry<O> entry) {
    entry.users = Edge.inForce(entry.users);
    if (entry.visited != above && entry.users != null) {
      up.push(entry.users);
    }
    entry.visited = above;
  }

  private Term<O> nextPart() {
    Iterator<Term<O>> parts = down.element();
    Term<O> part = parts.next();
    if (!parts.hasNext()) {
      down.pop();
    }
    return part;
  }

  private Entry<O> nextUser() {
    Edge<O> edge = up.pop();
    edge.next = Edge.inForce(edge.next);
    if (edge.next != null) {
      up.push(edge.next);
    }
    return edge.user;
  }
}
