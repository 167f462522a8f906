package dev.unify.internal.explain;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.internal.graph.Descent;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.incremental.equate.Frame;
import dev.unify.internal.incremental.equate.Mismatch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries a failure's path on below a theory's step, as far as both sides agree on the way. */
final class Detours<O> {
  final List<Descent<O>> steps = new ArrayList<>();

  /** The pair at the end of the steps. */
  Equation<O> reached;

  /** Whether that is the very pair that failed. */
  boolean isAtFault = true;

  /** The rewrite substitutes what was known. */
  Detours(Mismatch<O> mismatch, Rewrite<O> known) {
    List<Equation<O>> detours = new ArrayList<>();
    List<Frame<O>> frames = Frame.fromRoot(mismatch.at());
    // A constraint's first frame only holds the theory's equation, which is the root here.
    for (Frame<O> frame : Iterables.skip(frames, mismatch.inConstraint() ? 1 : 0)) {
      if (frame.subgoals != null) {
        detours.add(Equation.of(frame.left, frame.right));
      } else if (detours.isEmpty()) {
        steps.add(
            new Descent<>((App<O>) frame.left, (App<O>) frame.right, null)
                .copyBelow(null, frame.index));
      }
    }
    detours.add(Equation.of(mismatch.left(), mismatch.right()));
    Iterator<Equation<O>> pairs = detours.iterator();
    this.reached = pairs.next();
    while (isAtFault && pairs.hasNext()) {
      Equation<O> next = pairs.next();
      Descent<O> way = find(resolved(reached, known), resolved(next, known));
      isAtFault = way != null;
      if (isAtFault) {
        steps.addAll(Descent.fromRoot(way));
        reached = next;
      }
    }
  }

  private static <O> Equation<O> resolved(Equation<O> pair, Rewrite<O> known) {
    return Equation.of(known.run(pair.left()), known.run(pair.right()));
  }

  /** Searches breadth first for a place where the outer pair has the inner one. */
  private static <O> @Nullable Descent<O> find(Equation<O> outer, Equation<O> inner) {
    NodeMap<O, Boolean> entered = new NodeMap<>();
    Deque<Descent<O>> queue = new ArrayDeque<>();
    Term<O> left = outer.left();
    Term<O> right = outer.right();
    Descent<O> at = null;
    while (true) {
      if (left instanceof App<O> f
          && right instanceof App<O> g
          && Nodes.sameHead(f, g)
          && entered.get(f) == null) {
        entered.add(f, true);
        Descent<O> step = new Descent<>(f, g, at);
        for (int i = 0; i < f.arity(); i++) {
          queue.add(step.copyBelow(at, i));
        }
      }
      at = queue.poll();
      if (at == null) {
        return null;
      }
      left = at.left.arg(at.index);
      right = at.right.arg(at.index);
      if (Nodes.isSameNode(left, inner.left()) && Nodes.isSameNode(right, inner.right())) {
        return at;
      }
    }
  }
}
