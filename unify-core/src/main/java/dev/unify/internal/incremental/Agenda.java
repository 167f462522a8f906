package dev.unify.internal.incremental;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Work that bindings have woken and that has yet to be done. */
final class Agenda<T> {
  private final UndoLog log;
  private @Nullable Bag<T> woken;

  Agenda(UndoLog log) {
    this.log = log;
  }

  boolean isEmpty() {
    return woken == null;
  }

  void add(Bag<T> more) {
    replace(Bag.union(woken, more));
  }

  /** Empties the agenda, which must not be empty, into a new list. */
  List<T> take() {
    List<T> taken = requireNonNull(woken).toList();
    replace(null);
    return taken;
  }

  private void replace(@Nullable Bag<T> next) {
    Bag<T> old = woken;
    log.onUndo(() -> woken = old);
    woken = next;
  }
}
