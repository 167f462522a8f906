package dev.unify.internal.incremental.occurs;

import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.level.Unbound;
import dev.unify.internal.incremental.undo.Undoable;
import java.util.List;

/**
 * Keeps variables from being generalized while work that no scheme can take may still bind them.
 */
public final class Holds<O> {
  /** Work that waits, such as a callback. */
  public interface Holder<O> {
    boolean isWaiting();

    /** All that it will use. */
    List<Term<O>> terms();

    /** The parts of those that must not be generalized at this level. */
    default List<? extends Term<O>> heldAt(int level) {
      return terms();
    }
  }

  /** No variable of this holder, or of an earlier one, is held deeper than {@code level}. */
  private record Hold<O>(Holder<O> holder, int level) {}

  private final OccursCheck<O> occursCheck;
  private final Undoable<Chain<Hold<O>>> holds;

  public Holds(OccursCheck<O> occursCheck) {
    this.occursCheck = occursCheck;
    this.holds = new Undoable<>(occursCheck.bindings.log, Chain.empty());
  }

  public void add(Holder<O> holder) {
    Chain<Hold<O>> earlier = holds.get();
    int level = earlier.isEmpty() ? 0 : earlier.last().level();
    for (Term<O> term : holder.terms()) {
      level = Math.max(level, occursCheck.deepestLevel(term));
    }
    holds.set(earlier.plus(new Hold<>(holder, level)));
  }

  /** Whether a holder may mention a variable that is deeper than the level. */
  public boolean reachBeyond(int level) {
    return !holds.get().isEmpty() && holds.get().last().level() > level;
  }

  /**
   * Keeps the variables of each holder that still waits from being generalized at this level.
   * Holders of enclosing levels are not looked at.
   */
  public void holdAt(int level) {
    Chain<Hold<O>> outer = holds.get();
    if (!reachBeyond(level)) {
      return;
    }
    Unbound<O> limit = occursCheck.bindings.limit(Unbound.DEEPEST, level);
    Chain<Holder<O>> held = Chain.empty();
    for (; !outer.isEmpty() && outer.last().level() > level; outer = outer.earlier()) {
      Holder<O> holder = outer.last().holder();
      if (holder.isWaiting()) {
        holder.heldAt(level).forEach(term -> occursCheck.lower(term, limit));
        held = held.plus(holder);
      }
    }
    for (; !held.isEmpty(); held = held.earlier()) {
      outer = outer.plus(new Hold<>(held.last(), level));
    }
    holds.set(outer);
  }

  /** Lets go of the holders whose wait is over, once they are enough to pay for the scan. */
  public void forget(int stillWaiting) {
    if (2 * stillWaiting >= holds.get().size()) {
      return;
    }

    Chain<Hold<O>> kept = Chain.empty();
    for (Hold<O> hold : holds.get()) {
      kept = hold.holder().isWaiting() ? kept.plus(hold) : kept;
    }
    holds.set(kept);
  }
}
