package dev.unify;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * Says whether a call of a {@link Solver} succeeded. The solver does not throw on a type error, so
 * you must check each outcome. Test {@link #succeeded}, and if it is false, report the {@link
 * #failure}.
 *
 * <p>A call that failed has changed nothing, so you can go on checking.
 *
 * @param <O> the type of operators
 */
@CheckReturnValue
public final class Outcome<O> {
  private static final Outcome<?> SUCCESS = new Outcome<>(null);

  private final @Nullable Failure<O> failure;

  Outcome(@Nullable Failure<O> failure) {
    this.failure = failure;
  }

  /**
   * Returns a successful outcome. Return it from a {@linkplain Solver#whenKnown callback} that
   * accepts its type and has no equation to add.
   */
  @SuppressWarnings("unchecked") // It holds no term.
  public static <O> Outcome<O> success() {
    return (Outcome<O>) SUCCESS;
  }

  /**
   * Returns whether the call succeeded. Part of its work may still wait: see {@link
   * Solver#constraints}.
   */
  public boolean succeeded() {
    return failure == null;
  }

  /**
   * Returns why the call failed.
   *
   * @throws IllegalStateException if it succeeded
   */
  public Failure<O> failure() {
    if (failure == null) {
      throw new IllegalStateException("the call succeeded, so there is no failure");
    }
    return failure;
  }

  @Override
  public String toString() {
    return failure == null ? "success" : failure.toString();
  }
}
