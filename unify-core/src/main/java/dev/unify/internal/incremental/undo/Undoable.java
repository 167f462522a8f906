package dev.unify.internal.incremental.undo;

import org.jspecify.annotations.Nullable;

/** A value that a rollback puts back. */
public class Undoable<T> implements UndoLog.Undo<T, Void> {
  private final UndoLog log;
  private T value;

  public Undoable(UndoLog log, T value) {
    this.log = log;
    this.value = value;
  }

  public final T get() {
    return value;
  }

  public final void set(T newValue) {
    log.onUndo(this, value, null);
    value = newValue;
  }

  @Override
  public final void undo(T old, @Nullable Void unused) {
    value = old;
  }
}
