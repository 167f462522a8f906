package dev.unify.internal.incremental.wait;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.internal.incremental.undo.UndoLog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The work of one kind that waits, under its tickets. A rollback puts it back as it was. */
public final class WaitList<T extends Ticket<?>, W> implements UndoLog.Undo<T, W> {
  private final UndoLog log;
  private final Map<T, W> table = new HashMap<>();

  public WaitList(UndoLog log) {
    this.log = log;
  }

  /** The work of this ticket, or of an equal one. */
  public @Nullable W get(T ticket) {
    return table.get(ticket);
  }

  /** Begins a wait, replaces its work, or with null ends it. Returns the work that was there. */
  @CanIgnoreReturnValue
  public @Nullable W put(T ticket, @Nullable W work) {
    W old = set(ticket, work);
    log.onUndo(this, ticket, old);
    return old;
  }

  /** Begins a wait, unless an equal ticket has one. Returns that one's work. */
  public @Nullable W putIfAbsent(T ticket, W work) {
    W old = table.putIfAbsent(ticket, work);
    if (old == null) {
      ticket.isWaiting = true;
      log.onUndo(this, ticket, null);
    }
    return old;
  }

  @Override
  public void undo(T ticket, @Nullable W old) {
    set(ticket, old);
  }

  @CanIgnoreReturnValue
  private @Nullable W set(T ticket, @Nullable W work) {
    ticket.isWaiting = work != null;
    return work == null ? table.remove(ticket) : table.put(ticket, work);
  }

  public int size() {
    return table.size();
  }

  /** Oldest first. */
  public List<T> tickets() {
    return Ticket.oldestFirst(table.keySet());
  }
}
