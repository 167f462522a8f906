package dev.unify.internal.incremental.wait;

import com.google.common.collect.ImmutableList;
import dev.unify.Var;
import dev.unify.internal.incremental.level.Watcher;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stands for one wait in a {@link WaitList}. Work that waits again gets a new ticket. */
public class Ticket<O> implements Watcher<O> {
  /** The solver's clock when the wait began. */
  public final long time;

  private final Event wakesOn;

  boolean isWaiting;

  /** The work, once it is excused and only the variables that hold this ticket keep it. */
  @Nullable Object kept;

  public Ticket(long time, Event wakesOn) {
    this.time = time;
    this.wakesOn = wakesOn;
  }

  public static <T extends Ticket<?>> List<T> oldestFirst(Iterable<T> tickets) {
    return ImmutableList.sortedCopyOf(Comparator.comparingLong(each -> each.time), tickets);
  }

  public final boolean isWaiting() {
    return isWaiting;
  }

  public final boolean isKept() {
    return kept != null;
  }

  @Override
  public boolean mattersTo(Var<O> variable) {
    return isWaiting || kept != null;
  }

  @Override
  public final Event wakesOn() {
    return wakesOn;
  }
}
