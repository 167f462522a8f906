package dev.unify.internal.incremental.undo;

/** A value that a rollback puts back. */
public class Undoable<T> {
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
    T old = value;
    log.onUndo(() -> value = old);
    value = newValue;
  }
}
