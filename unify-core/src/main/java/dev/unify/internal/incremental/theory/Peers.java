package dev.unify.internal.incremental.theory;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.incremental.equate.Wish;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the constraints that agree with one at some indexes, for {@link Theory.Context#peers}.
 *
 * <p>Invariant: a waiting constraint is filed under each question that the theory asked on its last
 * try. It is tried again whenever one of its variables is bound, so its keys never go stale.
 */
final class Peers<O> {
  /** Which arguments of which constraint are to agree. */
  record Question<O>(App<O> term, List<Integer> indexes) implements Wish<O> {}

  /** The time orders the entries of one key, so that a rollback puts one back in its place. */
  record Entry<O>(int key, long time, @Nullable App<O> term, @Nullable GoalTicket<O> ticket)
      implements Comparable<Entry<O>> {
    @Override
    public int compareTo(Entry<O> other) {
      return key != other.key ? Integer.compare(key, other.key) : Long.compare(time, other.time);
    }
  }

  private final TheoryRunner<O> runner;
  private final NavigableSet<Entry<O>> waiting = new TreeSet<>();

  Peers(TheoryRunner<O> runner) {
    this.runner = runner;
  }

  private int key(Question<O> question) {
    return Top.mix(
        question.indexes().hashCode(), runner.print(question.term(), question.indexes()));
  }

  void file(GoalTicket<O> ticket, List<Question<O>> questions) {
    if (!questions.isEmpty()) {
      ticket.entries =
          questions.stream()
              .map(each -> new Entry<>(key(each), runner.bindings.tick(), each.term(), ticket))
              .toList();
      waiting.addAll(ticket.entries);
      runner.bindings.log.onUndo(() -> ticket.entries.forEach(waiting::remove));
    }
  }

  void unfile(GoalTicket<O> ticket) {
    if (!ticket.entries.isEmpty()) {
      ticket.entries.forEach(waiting::remove);
      runner.bindings.log.onUndo(() -> waiting.addAll(ticket.entries));
    }
  }

  /** The assumptions first. It compares only as far as it is read. */
  Iterable<Peer<O>> of(Question<O> question, Goal<O> asking) {
    Iterable<Peer<O>> assumed = List.of();
    if (asking.scope() != null) {
      assumed = asking.scope().candidates(runner, question.term(), question.indexes(), true);
      if (question.indexes().stream()
          .noneMatch(i -> runner.top(question.term().arg(i), Top.MOST_NODES).hasFlexible)) {
        assumed =
            Iterables.concat(
                asking.scope().candidates(runner, question.term(), question.indexes(), false),
                assumed);
      }
    }
    int key = key(question);
    Iterable<Peer<O>> bucket =
        Iterables.transform(
            waiting.subSet(
                new Entry<>(key, 0, null, null), new Entry<>(key, Long.MAX_VALUE, null, null)),
            entry -> {
              Goal<O> goal =
                  requireNonNull(runner.waiting.goals.get(requireNonNull(entry.ticket())));
              return new Peer<>(requireNonNull(entry.term()), goal.request(), goal.cause());
            });
    // An assumption has no say over what was required before it.
    Iterable<Peer<O>> required =
        Iterables.filter(
            bucket, peer -> !asking.isAssumed() || peer.request().time > asking.request().time);
    return Iterables.filter(
        Iterables.concat(assumed, required), peer -> agrees(peer.term(), question));
  }

  private boolean agrees(App<O> other, Question<O> question) {
    App<O> term = question.term();
    return Nodes.sameHead(term, other)
        && question.indexes().stream().allMatch(i -> runner.areEqual(term.arg(i), other.arg(i)));
  }
}
