package dev.unify.internal.incremental.undo;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/** The snapshots that are open, which nest. */
public final class Snapshots {
  /** One snapshot. */
  public static final class Open {
    private final Snapshots owner;
    private final Mark mark;
    private final @Nullable Open outer;
    private final int depth;
    private boolean hasEnded;

    private Open(Snapshots owner, Mark mark) {
      this.owner = owner;
      this.mark = mark;
      this.outer = owner.innermost;
      this.depth = owner.count() + 1;
    }
  }

  private @Nullable Open innermost;

  public Snapshots() {}

  public int count() {
    return innermost == null ? 0 : innermost.depth;
  }

  public Open open(Mark mark) {
    innermost = new Open(this, mark);
    return innermost;
  }

  /**
   * Ends the snapshot and those inside it, unless it is one of the first {@code protectedCount}.
   */
  @CanIgnoreReturnValue
  public Mark end(Open snapshot, int protectedCount) {
    checkArgument(snapshot.owner == this, "the snapshot belongs to another solver");
    checkState(
        !snapshot.hasEnded,
        "the snapshot is stale: it, or one that encloses it, was already rolled back or committed");
    checkState(
        snapshot.depth > protectedCount, "a callback cannot end a snapshot taken outside it");
    endAllAfter(snapshot.depth - 1);
    return snapshot.mark;
  }

  public void endAllAfter(int count) {
    for (; innermost != null && innermost.depth > count; innermost = innermost.outer) {
      innermost.hasEnded = true;
    }
  }
}
