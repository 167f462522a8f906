package dev.unify.internal.incremental;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The changes, other than bindings, that a failure or a rollback may have to take back. */
final class UndoLog {
  /** One change. The newest also serves as a mark. */
  abstract static class Change {
    private @Nullable Change earlier;

    abstract void undo();
  }

  private @Nullable Change newest;

  @Nullable Change mark() {
    return newest;
  }

  void add(Change change) {
    change.earlier = newest;
    newest = change;
  }

  void onUndo(Runnable action) {
    add(
        new Change() {
          @Override
          void undo() {
            action.run();
          }
        });
  }

  void undoTo(@Nullable Change mark) {
    while (newest != mark) {
      Change change = requireNonNull(newest);
      newest = change.earlier;
      change.undo();
    }
  }

  /** Declares that no mark will be returned to. */
  void clear() {
    if (newest != null) {
      newest = null;
    }
  }
}
