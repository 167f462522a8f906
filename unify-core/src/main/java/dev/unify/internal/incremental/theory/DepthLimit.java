package dev.unify.internal.incremental.theory;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.internal.graph.NodeMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Tells a search that does not end from one on a deep term. The term is measured once, when the
 * search is still shallow, so that one which grows cannot keep ahead of its own limit.
 */
final class DepthLimit<O> {
  static final int FREE_DEPTH = 256;
  private static final int DEPTH_PER_NODE = 16;

  private final TheoryRunner<O> runner;
  private final NodeMap<O, Boolean> counted = new NodeMap<>();

  /** One serves one call of the solver. */
  DepthLimit(TheoryRunner<O> runner) {
    this.runner = runner;
  }

  /** The depth is at least {@link #FREE_DEPTH}. */
  boolean isPassed(Term<O> goal, int depth, int allowance) {
    if (depth == FREE_DEPTH || counted.size() == 0) {
      count(goal);
    }
    return depth > FREE_DEPTH + allowance + (long) DEPTH_PER_NODE * counted.size();
  }

  private void count(Term<O> goal) {
    Deque<Term<O>> stack = new ArrayDeque<>(List.of(goal));
    for (Term<O> part = stack.poll(); part != null; part = stack.poll()) {
      Term<O> head = runner.head(part);
      if (counted.get(head) == null) {
        counted.add(head, true);
        if (head instanceof App<O> app) {
          app.args().forEach(stack::push);
        }
      }
    }
  }
}
