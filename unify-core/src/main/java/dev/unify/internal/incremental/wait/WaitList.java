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

  /** The work that waits under this ticket, or that was left to it. Null if the wait is over. */
  @SuppressWarnings("unchecked") // Only this list leaves work to its tickets.
  public @Nullable W get(T ticket) {
    return ticket.isWaiting ? table.get(ticket) : (W) ticket.kept;
  }

  /** Begins a wait, or replaces the work of an equal ticket. Returns the work that was there. */
  @CanIgnoreReturnValue
  public @Nullable W put(T ticket, W work) {
    W old = table.put(ticket, work);
    ticket.isWaiting = true;
    log.onUndo(this, ticket, old);
    return old;
  }

  /** Ends a wait. Returns its work, or null if the wait had ended already. */
  @CanIgnoreReturnValue
  public @Nullable W end(T ticket) {
    W work = ticket.isWaiting ? table.remove(ticket) : get(ticket);
    if (ticket.isWaiting) {
      ticket.isWaiting = false;
      log.onUndo(this, ticket, work);
    } else if (work != null) {
      ticket.kept = null;
      log.onUndo(() -> ticket.kept = work);
    }
    return work;
  }

  /**
   * Takes work out of the solver, but not off the variables that hold its ticket. Nothing undoes
   * this.
   */
  public void leaveToVariables(T ticket) {
    ticket.kept = end(ticket);
  }

  @Override
  public void undo(T ticket, @Nullable W old) {
    ticket.isWaiting = old != null;
    table.compute(ticket, (unused, now) -> old);
  }

  public int size() {
    return table.size();
  }

  /** Oldest first. */
  public List<T> tickets() {
    return Ticket.oldestFirst(table.keySet());
  }
}
