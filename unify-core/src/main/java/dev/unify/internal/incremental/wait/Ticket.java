package dev.unify.internal.incremental.wait;

import com.google.common.collect.ImmutableList;
import dev.unify.internal.incremental.level.Watcher;
import java.util.Comparator;
import java.util.List;

/** Stands for one wait in a {@link WaitList}. Work that waits again gets a new ticket. */
public class Ticket<O> implements Watcher<O> {
  /** The solver's clock when the wait began. */
  public final long time;

  private final Event wakesOn;

  boolean isWaiting;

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

  @Override
  public final Event wakesOn() {
    return wakesOn;
  }
}
