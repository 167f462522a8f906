package dev.unify.internal.incremental.theory;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.incremental.cause.HashTrie;
import dev.unify.internal.incremental.cause.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The assumptions that one place can see: the latest, and those of the scope that it was made in. A
 * constraint keeps its scope while it waits, so leaving a level only has to step back to an earlier
 * one.
 *
 * <p>Invariant: an assumption is filed under each argument's fingerprint if that is fixed, and as
 * loose if not. A fixed one outlasts every binding, since a rollback that could change it withdraws
 * the assumption too. So all that could equal a goal lie under its fingerprint or among the loose.
 */
public final class Assumed<O> {
  /** A goal that is vague further down may still be told apart by its root. */
  private static final int[] NODES_READ = {Top.MOST_NODES, 1};

  // What else a key may stand for, besides an argument.
  private static final int ANY = -1;
  private static final int WHOLE = -2;
  private static final int TIME = -3;

  public final Request<O> request;
  private final @Nullable Assumed<O> earlier;
  private @Nullable HashTrie<Peer<O>> index;
  private boolean isWithdrawn;

  /**
   * @param assumed the request's constraint, and all that it implies
   */
  Assumed(
      TheoryRunner<O> runner,
      @Nullable Assumed<O> earlier,
      Request<O> request,
      List<App<O>> assumed) {
    this.request = request;
    this.earlier = earlier;
    this.index = earlier == null ? null : earlier.index;
    boolean isOpen = !runner.flexibleIn(assumed.subList(0, 1)).isEmpty();
    for (App<O> term : assumed) {
      file(runner, new Peer<>(term, request, null), isOpen);
    }
    index =
        HashTrie.plus(
            index,
            Top.mix(TIME, Long.hashCode(request.time)),
            new Peer<>(assumed.get(0), request, null));
    runner.bindings.log.onUndo(() -> isWithdrawn = true);
  }

  private void file(TheoryRunner<O> runner, Peer<O> peer, boolean isOpen) {
    App<O> term = peer.term();
    index = HashTrie.plus(index, key(term, isOpen, ANY, 0), peer);
    index = HashTrie.plus(index, key(term, false, WHOLE, runner.print(term, null)), peer);
    for (int i = 0; i < term.arity(); i++) {
      for (int nodes : NODES_READ) {
        Top<O> print = runner.top(term.arg(i), nodes);
        index =
            HashTrie.plus(
                index, key(term, isOpen, i, Top.mix(nodes, print.isFixed ? print.print : 0)), peer);
      }
    }
  }

  private static int key(App<?> term, boolean isOpen, int place, int print) {
    return Top.mix(Top.mix(Nodes.shape(term), 2 * place + (isOpen ? 1 : 0)), print);
  }

  /** Steps back past the assumptions that were rolled back. */
  static <O> @Nullable Assumed<O> inForce(@Nullable Assumed<O> scope) {
    while (scope != null && scope.isWithdrawn) {
      scope = scope.earlier;
    }
    return scope;
  }

  boolean sees(Request<O> assumption) {
    return Iterables.any(
        HashTrie.get(index, Top.mix(TIME, Long.hashCode(assumption.time))),
        peer -> peer.request().time == assumption.time);
  }

  /** Those that looked just like the goal when they were assumed. */
  Iterable<Peer<O>> alike(TheoryRunner<O> runner, App<O> goal) {
    return HashTrie.get(index, key(goal, false, WHOLE, runner.print(goal, null))).backwards();
  }

  /**
   * At least those that could come to equal the goal at these indexes. Some may have another
   * operator.
   *
   * @param areOpen whether to give those that had a flexible variable, or the others
   */
  Iterable<Peer<O>> candidates(
      TheoryRunner<O> runner, App<O> goal, List<Integer> indexes, boolean areOpen) {
    Chain<Peer<O>> fixed = HashTrie.get(index, key(goal, areOpen, ANY, 0));
    Chain<Peer<O>> loose = Chain.empty();
    for (int i = 0; i < indexes.size() && fixed.size() + loose.size() > 1; i++) {
      for (int nodes : NODES_READ) {
        int place = indexes.get(i);
        Top<O> print = runner.top(goal.arg(place), nodes);
        Chain<Peer<O>> same =
            HashTrie.get(index, key(goal, areOpen, place, Top.mix(nodes, print.print)));
        Chain<Peer<O>> vague = HashTrie.get(index, key(goal, areOpen, place, Top.mix(nodes, 0)));
        if (print.isFixed && same.size() + vague.size() < fixed.size() + loose.size()) {
          fixed = same;
          loose = vague;
        }
      }
    }
    return Iterables.concat(fixed.backwards(), loose.backwards());
  }
}
