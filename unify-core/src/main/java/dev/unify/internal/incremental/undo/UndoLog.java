package dev.unify.internal.incremental.undo;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How to take back the changes, other than bindings, that a failure or a rollback may undo. */
public final class UndoLog {
  /**
   * Takes one kind of change back. The log keeps the two values beside it, so that a frequent
   * change needs no object of its own.
   */
  public interface Undo<A, B> {
    void undo(A first, @Nullable B second);
  }

  private static final int CELLS = 3;

  /** A longer array is dropped when it is cleared, so that one large call leaves no large array. */
  private static final int MOST_KEPT = 256 * CELLS;

  private static final Object[] EMPTY = {};

  /** For each change in turn, an {@link Undo} and its two values. */
  private @Nullable Object[] cells = EMPTY;

  private int size;

  /** A point to undo to. */
  public int size() {
    return size;
  }

  public void onUndo(Runnable action) {
    onUndo((Runnable each, @Nullable Void unused) -> each.run(), action, null);
  }

  public <A, B> void onUndo(Undo<A, B> undo, A first, @Nullable B second) {

    if (size == cells.length) {
      cells = Arrays.copyOf(cells, 2 * size + 4 * CELLS);
    }
    cells[size++] = undo;
    cells[size++] = first;
    cells[size++] = second;
  }

  @SuppressWarnings("unchecked") // The values came with their Undo.
  public void undoTo(int earlierSize) {
    while (size > earlierSize) {
      size -= CELLS;

      ((Undo<Object, Object>) requireNonNull(cells[size]))
          .undo(requireNonNull(cells[size + 1]), cells[size + 2]);
      Arrays.fill(cells, size, size + CELLS, null);
    }
  }

  /** Declares that nothing will be undone that came before. */
  public void clear() {
    if (cells.length > MOST_KEPT) {
      cells = EMPTY;
      size = 0;
    }
    while (size > 0) {
      cells[--size] = null;
    }
  }
}
