package dev.unify.types.internal.infer;

import dev.unify.Scheme;
import dev.unify.types.Environment;
import dev.unify.types.TypeOp;

/** Counts what the uses of polymorphic names copy, as {@link Environment#withSizeLimit} states. */
final class CopyBudget {
  private static final int MOST_FREE_IN_ONE_USE = 256;
  private static final int FIRST_ALLOWANCE = 2_000_000;
  private static final int ALLOWANCE_PER_USE = 16;

  private long allowance = FIRST_ALLOWANCE;
  private long left;

  CopyBudget(int limit) {
    this.left = limit;
  }

  /** Pays for one copy, and returns whether that passes the limit. */
  boolean runsOutOn(Scheme<TypeOp> scheme) {
    int cost = Math.max(scheme.size(), scheme.argumentCount() - scheme.size());
    allowance += ALLOWANCE_PER_USE;
    long free = Math.min(Math.min(cost, MOST_FREE_IN_ONE_USE), allowance);
    allowance -= free;
    left -= cost - free;
    return isSpent();
  }

  boolean isSpent() {
    return left < 0;
  }
}
