package dev.unify;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.internal.graph.Fold;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solver's table of cells, and the log that undoes changes to them. */
final class Cells<O> {
  record Mark(int cells, int changes) {}

  private final NodeMap<O, Cell<O>> table = new NodeMap<>();
  private final List<Runnable> undoLog = new ArrayList<>();

  /** Cells from here on are newer than every mark. Undoing drops them, so they need no log. */
  private int firstUnmarked;

  private final Fold<O, Optional<Cell<O>>> creation =
      new Fold<>() {
        @Override
        public boolean enters(App<O> app) {
          return !app.isGround() && table.indexOf(app) == NodeMap.ABSENT;
        }

        @Override
        public Optional<Cell<O>> leaf(Term<O> term) {
          return term.isGround() ? Optional.empty() : Optional.of(of(term));
        }

        @Override
        public Optional<Cell<O>> node(App<O> app, List<Optional<Cell<O>>> args) {
          List<Cell<O>> parts = new ArrayList<>(args.size());
          int level = 0;
          for (Optional<Cell<O>> arg : args) {
            if (arg.isPresent()) {
              parts.add(arg.get());
              level = Math.max(level, arg.get().level);
            }
          }
          Cell<O> cell = add(app, parts, level);
          for (Cell<O> part : parts) {
            edit(part).users = part.users.plus(cell);
          }
          return Optional.of(cell);
        }
      };

  @Nullable Cell<O> existing(Term<O> term) {
    return table.get(term);
  }

  /** The cell of a term that is not ground, made along with those of its parts if need be. */
  Cell<O> of(Term<O> term) {
    Cell<O> cell = table.get(term);
    if (cell != null) {
      return cell;
    }
    if (term instanceof Var<O> variable) {
      return add(variable, List.of(), Nodes.birthLevel(variable));
    }
    cell = creation.run(term).orElseThrow();
    creation.results.truncate(0);
    return cell;
  }

  private Cell<O> add(Term<O> term, List<Cell<O>> parts, int level) {
    Cell<O> cell = new Cell<>(term, table.size(), parts, level);
    table.add(term, cell);
    return cell;
  }

  /** Must come before every change to a cell. */
  @CanIgnoreReturnValue
  Cell<O> edit(Cell<O> cell) {
    if (cell.index < firstUnmarked) {
      undoLog.add(cell.restorer());
    }
    return cell;
  }

  void onUndo(Runnable action) {
    undoLog.add(action);
  }

  Mark mark() {
    firstUnmarked = table.size();
    return new Mark(table.size(), undoLog.size());
  }

  void undoTo(Mark mark) {
    while (undoLog.size() > mark.changes()) {
      undoLog.remove(undoLog.size() - 1).run();
    }
    table.truncate(mark.cells());
    firstUnmarked = mark.cells();
  }

  /** Declares that no mark will be returned to. */
  void forgetMarks() {
    undoLog.clear();
    firstUnmarked = 0;
  }
}
