package dev.unify.internal.incremental.state;

import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Thresholds;
import dev.unify.internal.incremental.level.Unbound;
import dev.unify.internal.incremental.level.Watcher;
import dev.unify.internal.incremental.level.Watcher.Event;
import dev.unify.internal.incremental.undo.Agenda;
import dev.unify.internal.incremental.undo.UndoLog;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts watchers on variables, and wakes them. Each variable has one list, for constraints,
 * equations, callbacks and a replay's conditions alike.
 *
 * <p>Waking only notes the list, in constant time, since a trial binds variables and wakes nothing.
 * The lists are read by {@link #take}.
 */
public final class Watchers<O> {
  /** A variable's list, and what it was bound to. That is null if only its level changed. */
  private record Woken<O>(Chain<Watcher<O>> watchers, @Nullable Term<O> value) {}

  /** Watchers whose variable is still not known. They go from variable to variable as one. */
  private record Group<O>(Chain<Watcher<O>> members) implements Watcher<O> {
    @Override
    public Event wakesOn() {
      return Event.KNOWN;
    }
  }

  private static final int LEAST_SWEPT = Thresholds.of(8, 1);

  private final Bindings<O> bindings;
  private final Agenda<Woken<O>> woken;

  /** Woken watchers that are no constraint's, until whoever runs them takes them. */
  public final Agenda<Watcher<O>> ready;

  /** Pays for sweeps, so that rolling one back and making it again cannot become quadratic. */
  private long credit;

  Watchers(Bindings<O> bindings, UndoLog log) {
    this.bindings = bindings;
    this.woken = new Agenda<>(log);
    this.ready = new Agenda<>(log);
  }

  /** The variable must not be bound. */
  public void watch(Var<O> variable, Watcher<O> watcher) {
    Unbound<O> state = bindings.unbound(variable);
    Chain<Watcher<O>> all = swept(variable, state.watchers).plus(watcher);
    bindings.change(variable, state, state.with(state.mayBeReferenced, state.isQuantified, all));
  }

  /** Each time that a list has doubled, drops the waits that are over, if they are most of it. */
  private Chain<Watcher<O>> swept(Var<O> variable, Chain<Watcher<O>> all) {
    credit += 4;
    if (all.size() < LEAST_SWEPT || Integer.bitCount(all.size()) > 1 || credit < all.size()) {
      return all;
    }
    credit -= all.size();
    Chain<Watcher<O>> kept = Chain.empty();
    for (Watcher<O> watcher : all) {
      kept = watcher.mattersTo(variable) ? kept.plus(watcher) : kept;
    }
    return 2 * kept.size() <= all.size() ? kept : all;
  }

  /**
   * Notes that a variable has left this state.
   *
   * @param value what it was bound to, or null if only its level changed
   */
  public void wake(Unbound<O> state, @Nullable Term<O> value) {
    if (!state.watchers.isEmpty()) {
      woken.add(new Woken<>(state.watchers, value));
    }
  }

  /** Hold: makes a variable that is not bound count as rigid for constraints. */
  public void quantify(Var<O> variable) {
    Unbound<O> state = bindings.unbound(variable);
    bindings.change(variable, state, state.with(true, true, state.watchers));
  }

  public boolean hasWoken() {
    return !woken.isEmpty();
  }

  /** Adds the watchers that woke since the last call. Some may belong to waits that are over. */
  public void takeInto(List<Watcher<O>> taken) {
    Chain<Woken<O>> all = woken.get();
    if (all.isEmpty()) {
      return;
    }
    woken.set(Chain.empty());
    if (all.size() == 1) {
      sort(all.last(), taken);
    } else {
      for (Woken<O> each : all) {
        sort(each, taken);
      }
    }
    for (int i = 0; i < taken.size(); i++) {
      while (taken.get(i) instanceof Group<O> group) {
        taken.set(i, group.members().last());
        taken.addAll(group.members().earlier().toList());
      }
    }
  }

  public List<Watcher<O>> take() {
    List<Watcher<O>> taken = new ArrayList<>(0);
    takeInto(taken);
    return taken;
  }

  /** Adds the watchers that the event wakes. After a link, the others move to the next variable. */
  private void sort(Woken<O> each, List<Watcher<O>> taken) {
    Term<O> head = each.value() == null ? null : bindings.find(each.value());
    Event event =
        head == null
            ? Event.LEVEL
            : head instanceof Var<O> && !bindings.isRigid(head) ? Event.BINDING : Event.KNOWN;
    int first = taken.size();
    each.watchers().addTo(taken);
    int end = first;
    Chain<Watcher<O>> asleep = Chain.empty();
    for (int i = first; i < taken.size(); i++) {
      if (taken.get(i).wakesOn().compareTo(event) <= 0) {
        taken.set(end++, taken.get(i));
      } else {
        asleep = asleep.plus(taken.get(i));
      }
    }
    if (!asleep.isEmpty()) {
      taken.subList(end, taken.size()).clear();
      if (head instanceof Var<O> next) {
        watch(next, new Group<>(asleep));
      }
    }
  }
}
