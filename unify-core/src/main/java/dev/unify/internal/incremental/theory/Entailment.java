package dev.unify.internal.incremental.theory;

import com.google.common.collect.ContiguousSet;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory.Comparison;
import dev.unify.internal.graph.Nodes;
import java.util.ArrayList;
import java.util.List;

/** How one goal stands to the assumptions that it can see. */
final class Entailment<O> {
  private final TheoryRunner<O> runner;
  private final Assumed<O> scope;
  private final App<O> goal;

  /** Whether bindings could yet make it one of them. */
  boolean isUndecided;

  /** The assumptions whose own variables could decide that. */
  final List<Term<O>> deciding = new ArrayList<>(0);

  Entailment(TheoryRunner<O> runner, Assumed<O> scope, App<O> goal) {
    this.runner = runner;
    this.scope = scope;
    this.goal = goal;
  }

  boolean holds() {
    for (Peer<O> peer : scope.alike(runner, goal)) {
      if (compare(peer) == Comparison.EQUAL) {
        return true;
      }
    }
    return holdsAt(ContiguousSet.closedOpen(0, goal.arity()).asList());
  }

  /** Tries them all, since the index cannot see a theory that equates two free operators. */
  boolean holdsAfterAll() {
    return holdsAt(List.of());
  }

  private boolean holdsAt(List<Integer> indexes) {
    for (Peer<O> peer : scope.candidates(runner, goal, indexes, false)) {
      Comparison comparison = compare(peer);
      if (comparison == Comparison.EQUAL) {
        return true;
      } else if (comparison == Comparison.UNDECIDED) {
        // So the goal has a flexible variable, and equals none that lacks one.
        isUndecided = true;
        break;
      }
    }
    for (Peer<O> peer : scope.candidates(runner, goal, indexes, true)) {
      Comparison comparison = compare(peer);
      if (comparison == Comparison.EQUAL) {
        return true;
      } else if (comparison == Comparison.UNDECIDED) {
        isUndecided = true;
        deciding.add(peer.term());
      }
    }
    return false;
  }

  private Comparison compare(Peer<O> peer) {
    return Nodes.sameHead(goal, peer.term())
        ? runner.trials.compare(goal, peer.term())
        : Comparison.APART;
  }
}
