package dev.unify;

import dev.unify.Failure.Escape;
import dev.unify.Failure.Kind;
import dev.unify.Failure.Verdict;
import dev.unify.internal.batch.Engine;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Rewrite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The engine for equations that come one at a time, are judged at once, and may be taken back. */
final class UndoableEngine<O> extends Engine<O> {
  record Mark<O>(Cells.Mark cells, Chain<Var<O>> bound, Chain<Waiting<O>> woken) {}

  final Cells<O> cells = new Cells<>();
  final Levels<O> levels = new Levels<>(cells);
  private final CycleSearch<O> cycles = new CycleSearch<>();

  private Chain<Var<O>> bound = Chain.empty();
  private Chain<Waiting<O>> woken = Chain.empty();

  // A clash outranks these two, so the equation is worked to its end after either.
  private boolean cyclic;
  private @Nullable Escape<O> escape;

  /** Returns null on success. After a failure, the caller must undo to an earlier mark. */
  @Nullable Verdict<O> add(Equation<O> equation) {
    cyclic = false;
    escape = null;
    renewFreeSteps();
    boolean agrees;
    try {
      agrees = equate(equation.left(), equation.right());
    } finally {
      if (mayHaveMerged()) {
        cells.onUndo(this::forgetMerges);
      }
    }
    if (!agrees || cyclic) {
      return new Verdict<>(agrees ? Kind.OCCURS : Kind.CLASH, null, null);
    }
    return escape == null ? null : new Verdict<>(Kind.ESCAPE, escape, null);
  }

  @Override
  public Term<O> find(Term<O> term) {
    Cell<O> cell = term instanceof Var<O> ? cells.existing(term) : null;
    return cell == null ? term : cell.root().value;
  }

  @Override
  public void bind(Var<O> variable, Term<O> term) {
    bound = bound.plus(variable);
    Cell<O> root = cells.edit(cells.of(variable).root());
    if (term instanceof Var<O> other && !other.isRigid()) {
      union(root, cells.edit(cells.of(other).root()));
      return;
    }
    root.value = term;
    if (term instanceof App<O>) {
      woken = appended(woken, root.waiting);
    }
    if (!term.isGround() && !cyclic) {
      Cell<O> target = cells.of(term);
      cyclic = cycles.reaches(target, root);
      Var<O> rigid = levels.lower(target, root.level);
      if (rigid != null && escape == null) {
        escape = new Escape<>(rigid, variable);
      }
      point(root, cells.edit(target));
    }
  }

  /** Whichever root survives, the class goes by the name of {@code kept}. */
  private void union(Cell<O> eliminated, Cell<O> kept) {
    boolean keptIsTaller = kept.rank >= eliminated.rank;
    Cell<O> root = keptIsTaller ? kept : eliminated;
    Cell<O> child = keptIsTaller ? eliminated : kept;
    root.value = kept.value;
    root.rank = Math.max(root.rank, child.rank + 1);
    root.level = Math.min(root.level, child.level);
    root.waiting = appended(root.waiting, child.waiting);
    child.alias = root;
    point(child, root);
  }

  private static <O> void point(Cell<O> from, Cell<O> to) {
    from.parts = List.of(to);
    to.users = to.users.plus(from);
  }

  private static <T> Chain<T> appended(Chain<T> chain, Chain<T> more) {
    for (Chain<T> rest = more; !rest.isEmpty(); rest = rest.earlier()) {
      chain = chain.plus(rest.last());
    }
    return chain;
  }

  /** Wakes the callback when its subject has an operator, which may be now. */
  void watch(Waiting<O> waiting) {
    if (find(waiting.subject()) instanceof Var<O> variable) {
      Cell<O> root = cells.edit(cells.of(variable).root());
      root.waiting = root.waiting.plus(waiting);
    } else {
      woken = woken.plus(waiting);
    }
  }

  /** The callbacks woken since the last call, in no particular order. */
  Chain<Waiting<O>> takeWoken() {
    Chain<Waiting<O>> taken = woken;
    woken = Chain.empty();
    return taken;
  }

  /** A rewrite that substitutes all that is known. It is valid until the next change. */
  Rewrite<O> resolution() {
    return new Rewrite<>() {
      @Override
      public Term<O> view(Var<O> variable) {
        return find(variable);
      }
    };
  }

  Substitution<O> substitution() {
    Substitution.Builder<O> builder = new Substitution.Builder<>();
    Rewrite<O> resolution = resolution();
    bound.forEach(variable -> builder.put(variable, resolution.run(variable)));
    return builder.build();
  }

  Mark<O> mark() {
    return new Mark<>(cells.mark(), bound, woken);
  }

  void undoTo(Mark<O> mark) {
    cells.undoTo(mark.cells());
    bound = mark.bound();
    woken = mark.woken();
  }
}
