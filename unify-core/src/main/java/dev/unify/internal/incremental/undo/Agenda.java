package dev.unify.internal.incremental.undo;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Work that has yet to be done. A rollback puts it back as it was. */
public final class Agenda<T> {
  private final UndoLog log;
  private @Nullable Bag<T> woken;

  public Agenda(UndoLog log) {
    this.log = log;
  }

  public boolean isEmpty() {
    return woken == null;
  }

  /** It stays the same object until something is added or taken. */
  public @Nullable Bag<T> peek() {
    return woken;
  }

  public void add(Bag<T> more) {
    replace(Bag.union(woken, more));
  }

  /** Empties the agenda into a list. */
  public List<T> take() {
    if (woken == null) {
      return List.of();
    }
    List<T> taken = woken.toList();
    replace(null);
    return taken;
  }

  private void replace(@Nullable Bag<T> next) {
    Bag<T> old = woken;
    log.add(
        new UndoLog.Change() {
          @Override
          public void undo() {
            woken = old;
          }
        });
    woken = next;
  }
}
