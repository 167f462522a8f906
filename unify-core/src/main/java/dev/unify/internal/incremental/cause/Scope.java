package dev.unify.internal.incremental.cause;

import static java.util.Objects.requireNonNull;

import dev.unify.internal.incremental.level.Level;
import org.jspecify.annotations.Nullable;

/**
 * A place in the caller's program: a level, with the assumptions and equalities in force at one
 * moment. Whatever waits keeps the scope where it was asked, and is tried again there. So leaving a
 * level only steps back to an earlier scope.
 */
public record Scope<O>(Level<O> level, Assumptions<O> assumptions) {
  /** A scope that assumes no constraint. */
  public static <O> Scope<O> of(Level<O> level, @Nullable Equalities<O> equalities) {
    return new Scope<>(level, new Assumptions<>(null, null, 0, null, equalities));
  }

  public @Nullable Equalities<O> equalities() {
    return assumptions.equalities;
  }

  /** See {@link Equalities#fence}. */
  public int fence() {
    return assumptions.equalities == null ? 0 : assumptions.equalities.fence;
  }

  /** This scope, without the assumptions that were rolled back. */
  public Scope<O> inForce() {
    Assumptions<O> kept = assumptions;
    while (kept.isWithdrawn) {
      kept = requireNonNull(kept.earlier);
    }
    return kept == assumptions ? this : new Scope<>(level, kept);
  }

  /** The innermost scope around this one and another that has the same assumptions. */
  public Scope<O> around(Scope<O> other) {
    Level<O> common = level;
    while (!other.level.isInside(common)) {
      common = common.outer;
    }
    return common == level ? this : new Scope<>(common, assumptions);
  }
}
