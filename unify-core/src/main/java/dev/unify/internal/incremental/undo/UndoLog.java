package dev.unify.internal.incremental.undo;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The changes, other than bindings, that a failure or a rollback may have to take back. */
public final class UndoLog {
  /** One change. The newest also serves as a mark. */
  public abstract static class Change {
    private @Nullable Change earlier;

    public abstract void undo();
  }

  private @Nullable Change newest;

  public @Nullable Change mark() {
    return newest;
  }

  public void add(Change change) {
    change.earlier = newest;
    newest = change;
  }

  public void onUndo(Runnable action) {
    add(
        new Change() {
          @Override
          public void undo() {
            action.run();
          }
        });
  }

  public void undoTo(@Nullable Change mark) {
    while (newest != mark) {
      Change change = requireNonNull(newest);
      newest = change.earlier;
      change.undo();
    }
  }

  /** Declares that no mark will be returned to. */
  public void clear() {
    if (newest != null) {
      newest = null;
    }
  }
}
