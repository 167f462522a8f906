package dev.unify.internal.incremental.theory;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.Theory.Comparison;
import dev.unify.internal.graph.Cause;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.incremental.cause.Assumptions;
import dev.unify.internal.incremental.equate.Wish;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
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
  record Entry<O>(int key, long time, App<O> term, @Nullable GoalTicket<O> ticket)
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

  private int key(Question<O> question, Assumptions<O> assumptions) {
    int print = runner.print(question.term(), question.indexes());
    return Objects.hash(print, question.indexes(), assumptions.time);
  }

  void file(GoalTicket<O> ticket, Assumptions<O> assumptions, Question<O> question) {
    Entry<O> entry =
        new Entry<>(key(question, assumptions), runner.bindings.tick(), question.term(), ticket);
    ticket.entries = ticket.entries.plus(entry);
    waiting.add(entry);
    runner.bindings.log.onUndo(() -> waiting.remove(entry));
  }

  void unfile(GoalTicket<O> ticket) {
    for (Chain<Entry<O>> rest = ticket.entries; !rest.isEmpty(); rest = rest.earlier()) {
      Entry<O> entry = rest.last();
      waiting.remove(entry);
      runner.bindings.log.onUndo(() -> waiting.add(entry));
    }
  }

  /** The assumptions first. It compares only as far as it is read, and notes that in the call. */
  Iterable<App<O>> of(Question<O> question, Goal<O> asking, TheoryCall<O> call) {
    Assumptions<O> assumptions = asking.scope().assumptions();
    App<O> term = question.term();
    List<Integer> indexes = question.indexes();
    boolean isOpen =
        assumptions.index == null
            || indexes.stream().anyMatch(i -> runner.top(term.arg(i), Top.MOST_NODES).hasFlexible);
    Iterable<App<O>> assumed =
        Iterables.concat(
            isOpen ? List.of() : runner.assumed.candidates(assumptions, term, indexes, false),
            runner.assumed.candidates(assumptions, term, indexes, true));

    // An assumption needs no waiting goal: each that it could decide is woken along with it.
    int key = key(question, assumptions);
    Entry<O> first = new Entry<>(key, 0, term, null);
    Entry<O> last = new Entry<>(key, asking.isAssumed() ? 0 : Long.MAX_VALUE, term, null);
    Iterable<Entry<O>> goals =
        Iterables.filter(
            waiting.subSet(first, last), each -> agreesWithGoal(question, each, asking, call));
    return Iterables.concat(
        Iterables.filter(assumed, each -> agreesWithAssumption(question, each, call)),
        Iterables.transform(goals, Entry::term));
  }

  private boolean agreesWithAssumption(Question<O> question, App<O> other, TheoryCall<O> call) {
    Comparison worst = compare(question, other, call);
    if (worst == Comparison.UNDECIDED) {
      call.wish(new Assumed.Decides<>(other));
    }
    return worst == Comparison.EQUAL;
  }

  /** Join: a goal under other assumptions may be solved in another way, so it is no peer. */
  private boolean agreesWithGoal(
      Question<O> question, Entry<O> entry, Goal<O> asking, TheoryCall<O> call) {
    Goal<O> peer = requireNonNull(runner.waiting.goals.get(requireNonNull(entry.ticket())));
    boolean agrees =
        peer.scope().assumptions().time == asking.scope().assumptions().time
            && Nodes.sameHead(question.term(), entry.term())
            && compare(question, entry.term(), call) == Comparison.EQUAL;
    if (agrees) {
      call.restAlsoOn(Cause.withWhole(Cause.join(peer.request(), peer.cause()), entry.term()));
    }
    return agrees;
  }

  /** How the arguments stand that are furthest from equal. */
  private Comparison compare(Question<O> question, App<O> other, TheoryCall<O> call) {
    return question.indexes().stream()
        .map(i -> call.compare(question.term().arg(i), other.arg(i)))
        .max(Comparator.naturalOrder())
        .orElse(Comparison.EQUAL);
  }
}
