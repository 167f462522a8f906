package dev.unify.internal.explain;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.incremental.equate.Frame;
import dev.unify.internal.incremental.equate.Mismatch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Carries a failure's path on below a theory's step, as far as both sides agree on the way. */
final class Detours<O> {
  /** Two applications, and the arguments to which the path goes on. */
  record Step<O>(App<O> left, App<O> right, int index) {}

  final List<Step<O>> steps = new ArrayList<>();

  /** The pair at the end of the steps. */
  Equation<O> reached;

  /** Whether that is the very pair that failed. */
  boolean isAtFault = true;

  /** The rewrite substitutes what was known. */
  Detours(Mismatch<O> mismatch, Rewrite<O> known) {
    List<Equation<O>> detours = new ArrayList<>();
    // A constraint's first frame only holds the theory's equation, which is the root here.
    for (Frame<O> frame : Iterables.skip(mismatch.way(), mismatch.inConstraint() ? 1 : 0)) {
      if (frame.isDetour()) {
        detours.add(Equation.of(frame.left(), frame.right()));
      } else if (detours.isEmpty()) {
        steps.add(new Step<>((App<O>) frame.left(), (App<O>) frame.right(), frame.index()));
      }
    }
    detours.add(Equation.of(mismatch.left(), mismatch.right()));
    this.reached = detours.get(0);
    for (int i = 1; isAtFault && i < detours.size(); i++) {
      Equation<O> next = detours.get(i);
      isAtFault = descend(resolved(reached, known), resolved(next, known));
      reached = isAtFault ? next : reached;
    }
  }

  private static <O> Equation<O> resolved(Equation<O> pair, Rewrite<O> known) {
    return Equation.of(known.run(pair.left()), known.run(pair.right()));
  }

  /** Searches breadth first for a place where the outer pair has the inner one, and goes there. */
  private boolean descend(Equation<O> outer, Equation<O> inner) {
    NodeMap<O, Boolean> entered = new NodeMap<>();
    Deque<Chain<Step<O>>> queue = new ArrayDeque<>();
    for (Chain<Step<O>> way = Chain.empty(); way != null; way = queue.poll()) {
      Step<O> at = way.isEmpty() ? null : way.last();
      Term<O> left = at == null ? outer.left() : at.left.arg(at.index);
      Term<O> right = at == null ? outer.right() : at.right.arg(at.index);
      if (at != null
          && Nodes.isSameNode(left, inner.left())
          && Nodes.isSameNode(right, inner.right())) {
        steps.addAll(way.toList());
        return true;
      } else if (left instanceof App<O> f
          && right instanceof App<O> g
          && Nodes.sameHead(f, g)
          && entered.get(f) == null) {
        entered.add(f, true);
        for (int i = 0; i < f.arity(); i++) {
          queue.add(way.plus(new Step<>(f, g, i)));
        }
      }
    }
    return false;
  }
}
