package dev.unify;

import com.google.common.collect.Streams;
import dev.unify.internal.graph.Chain;
import java.util.List;

/** The callbacks that had to wait. Immutable, so that a snapshot just keeps a reference. */
record WaitList<O>(Chain<Waiting<O>> all, Chain<Pin<O>> pins) {
  /** No variable of this callback, or of an earlier one, is deeper than {@code level}. */
  record Pin<O>(Waiting<O> waiting, int level) {}

  WaitList() {
    this(Chain.empty(), Chain.empty());
  }

  WaitList<O> plus(Waiting<O> waiting, Levels<O> levels) {
    int level = pins.isEmpty() ? 0 : pins.last().level();
    for (Term<O> term : waiting.terms) {
      level = Math.max(level, levels.of(term));
    }
    return new WaitList<>(all.plus(waiting), pins.plus(new Pin<>(waiting, level)));
  }

  List<Waiting<O>> stillWaiting(UndoableEngine<O> engine) {
    return Streams.stream(all).filter(waiting -> waits(waiting, engine)).toList();
  }

  /**
   * Lowers the variables of the callbacks that still wait, so that they are not generalized at this
   * level. Callbacks of enclosing levels are not looked at.
   */
  WaitList<O> pinAt(int level, UndoableEngine<O> engine) {
    Chain<Pin<O>> outer = pins;
    Chain<Waiting<O>> lowered = Chain.empty();
    for (; !outer.isEmpty() && outer.last().level() > level; outer = outer.earlier()) {
      Waiting<O> waiting = outer.last().waiting();
      if (waits(waiting, engine)) {
        waiting.terms.forEach(term -> engine.levels.lower(term, level));
        lowered = lowered.plus(waiting);
      }
    }
    for (; !lowered.isEmpty(); lowered = lowered.earlier()) {
      outer = outer.plus(new Pin<>(lowered.last(), level));
    }
    return new WaitList<>(all, outer);
  }

  private static <O> boolean waits(Waiting<O> waiting, UndoableEngine<O> engine) {
    return engine.find(waiting.subject()) instanceof Var<O>;
  }
}
