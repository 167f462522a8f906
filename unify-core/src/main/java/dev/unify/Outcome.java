package dev.unify;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * Whether a call to a {@link Solver} succeeded. If it did not, the call left no trace.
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

  /** Returns the outcome for a callback that is content and has no equation to add. */
  @SuppressWarnings("unchecked") // It holds no term.
  public static <O> Outcome<O> success() {
    return (Outcome<O>) SUCCESS;
  }

  /** Returns whether the call succeeded. */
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
