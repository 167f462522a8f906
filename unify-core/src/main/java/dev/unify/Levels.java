package dev.unify;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.internal.batch.Engine;
import dev.unify.internal.graph.Nodes;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Generalization by levels (Rémy, 1992). A variable's level is that of the outermost scope that can
 * see it, so the variables deeper than the current level are those that no environment holds.
 */
final class Levels<O> {
  private final Cells<O> cells;

  Levels(Cells<O> cells) {
    this.cells = cells;
  }

  /** No less than the level of any variable in the term. */
  int of(Term<O> term) {
    return term.isGround() ? 0 : cells.of(term).level;
  }

  void lower(Term<O> term, int level) {
    if (!term.isGround()) {
      lower(cells.of(term), level);
    }
  }

  /** Lowers all below the cell to at most this level. Returns a rigid variable that it lowered. */
  @CanIgnoreReturnValue
  @Nullable Var<O> lower(Cell<O> start, int level) {
    if (start.level <= level) {
      return null;
    }
    Var<O> rigid = null;
    Deque<Cell<O>> stack = new ArrayDeque<>();
    stack.push(start);
    while (!stack.isEmpty()) {
      Cell<O> cell = stack.pop();
      if (cell.level > level) {
        cells.edit(cell).level = level;
        cell.parts.forEach(stack::push);
        if (cell.term instanceof Var<O> variable && variable.isRigid()) {
          rigid = variable;
        }
      }
    }
    return rigid;
  }

  /** Quantifies the variables deeper than {@code level}, entering only parts that may hold one. */
  Scheme<O> generalize(Term<O> term, int level, Engine<O> engine) {
    return new Scheme.Builder<O>() {
      @Override
      public Term<O> view(Var<O> variable) {
        return engine.find(variable);
      }

      @Override
      public boolean enters(App<O> app) {
        if (app.isGround()) {
          return false;
        }
        Cell<O> cell = cells.existing(app);
        return cell == null || cell.level > level;
      }

      @Override
      boolean quantifies(Var<O> variable) {
        Cell<O> cell = cells.existing(variable);
        return (cell == null ? Nodes.birthLevel(variable) : cell.root().level) > level;
      }

      @Override
      void onMonomorphic(App<O> app) {
        // Noting this keeps the next generalization out of it.
        lower(app, level);
      }
    }.build(term);
  }
}
