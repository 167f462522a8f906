package dev.unify.internal.incremental.undo;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.List;

/** The snapshots that are open, which nest. */
public final class Snapshots {
  /** One snapshot, with the number of those around it. */
  public record Open(Snapshots owner, long mark, int depth) {}

  private final List<Open> open = new ArrayList<>(0);

  /**
   * How many were open when the running callback or body of {@code tryIn} began. It cannot end
   * those.
   */
  public int outside;

  public int count() {
    return open.size();
  }

  public Open open(long mark) {
    open.add(new Open(this, mark, count()));
    return open.get(count() - 1);
  }

  /** Ends the snapshot and those inside it, unless it is from {@link #outside}. */
  @SuppressWarnings("ReferenceEquality") // A later snapshot of the same state is another one.
  public void end(Open snapshot) {
    checkArgument(snapshot.owner == this, "the snapshot belongs to another solver");
    checkState(
        snapshot.depth < count() && open.get(snapshot.depth) == snapshot,
        "the snapshot is stale: it, or one that encloses it, was already rolled back or committed");
    checkState(
        snapshot.depth >= outside,
        "a callback cannot end a snapshot taken outside it, and nor can the body of tryIn");
    endAllAfter(snapshot.depth);
  }

  public void endAllAfter(int count) {
    while (count() > count) {
      open.remove(count() - 1);
    }
  }
}
