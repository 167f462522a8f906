package dev.unify.internal.incremental.theory;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.incremental.equate.Wish;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds the constraints that agree with one at some indexes, for {@link Theory.Context#peers}.
 *
 * <p>Invariant: a waiting constraint is filed under each question that the theory asked on its last
 * try. It is tried again whenever one of its variables is bound, so its keys never go stale.
 */
final class Peers<O> {
  /** Which arguments of which constraint are to agree. */
  record Question<O>(App<O> term, List<Integer> indexes) implements Wish<O> {}

  /**
   * @param time orders a bucket, so that a rollback puts an entry back in its place
   */
  record Entry<O>(int key, long time, Peer<O> peer) {}

  private final TheoryRunner<O> runner;
  private final Map<Integer, TreeMap<Long, Peer<O>>> waiting = new HashMap<>();

  Peers(TheoryRunner<O> runner) {
    this.runner = runner;
  }

  List<Entry<O>> entriesFor(Goal<O> goal, List<Question<O>> questions) {
    List<Entry<O>> entries = new ArrayList<>(questions.size());
    for (Question<O> question : questions) {
      entries.add(
          new Entry<>(
              key(question),
              runner.bindings.tick(),
              new Peer<>(question.term(), goal.request, goal.cause)));
    }
    return entries;
  }

  private int key(Question<O> question) {
    return Top.mix(
        question.indexes().hashCode(), runner.print(question.term(), question.indexes()));
  }

  void file(List<Entry<O>> entries) {
    for (int i = 0; i < entries.size(); i++) {
      Entry<O> entry = entries.get(i);
      waiting.computeIfAbsent(entry.key(), key -> new TreeMap<>()).put(entry.time(), entry.peer());
    }
  }

  void unfile(List<Entry<O>> entries) {
    for (int i = 0; i < entries.size(); i++) {
      Entry<O> entry = entries.get(i);
      TreeMap<Long, Peer<O>> bucket = requireNonNull(waiting.get(entry.key()));
      bucket.remove(entry.time());
      if (bucket.isEmpty()) {
        waiting.remove(entry.key());
      }
    }
  }

  /** The assumptions first. It compares only as far as it is read. */
  Iterable<Peer<O>> of(Question<O> question, Goal<O> asking) {
    Iterable<Peer<O>> assumed = List.of();
    if (asking.scope != null) {
      assumed = asking.scope.candidates(runner, question.term(), question.indexes(), true);
      if (question.indexes().stream()
          .noneMatch(i -> runner.top(question.term().arg(i), Top.MOST_NODES).hasFlexible)) {
        assumed =
            Iterables.concat(
                asking.scope.candidates(runner, question.term(), question.indexes(), false),
                assumed);
      }
    }
    TreeMap<Long, Peer<O>> bucket = waiting.isEmpty() ? null : waiting.get(key(question));
    // An assumption has no say over what was required before it.
    Iterable<Peer<O>> required =
        bucket == null
            ? List.of()
            : Iterables.filter(
                bucket.values(),
                peer -> !asking.isAssumed() || peer.request().time > asking.request.time);
    return Iterables.filter(
        Iterables.concat(assumed, required), peer -> agrees(peer.term(), question));
  }

  private boolean agrees(App<O> other, Question<O> question) {
    App<O> term = question.term();
    return Nodes.sameHead(term, other)
        && question.indexes().stream().allMatch(i -> runner.areEqual(term.arg(i), other.arg(i)));
  }
}
