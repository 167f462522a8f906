package dev.unify.internal.incremental.undo;

import dev.unify.internal.graph.Chain;
import java.util.List;

/** Work that has yet to be done. A rollback puts it back as it was. */
public final class Agenda<T> extends Undoable<Chain<T>> {
  public Agenda(UndoLog log) {
    super(log, Chain.empty());
  }

  public boolean isEmpty() {
    return get().isEmpty();
  }

  public void add(T item) {
    set(get().plus(item));
  }

  /** Empties the agenda into a list, oldest first. */
  public List<T> take() {
    List<T> taken = get().toList();
    if (!taken.isEmpty()) {
      set(Chain.empty());
    }
    return taken;
  }
}
