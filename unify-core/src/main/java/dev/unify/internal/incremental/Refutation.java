package dev.unify.internal.incremental;

import dev.unify.Theory;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.equate.Mismatch;
import dev.unify.internal.incremental.state.Binding;
import dev.unify.internal.incremental.state.PastBindings;
import org.jspecify.annotations.Nullable;

/**
 * All that a solver hands over when a call fails. Nothing in it changes afterwards.
 *
 * @param failing the equation that was being added
 * @param isRejection whether it failed for a reason that no replay can see: a callback refused, or
 *     an equality had a flexible variable
 * @param all the bindings when the solver stopped
 * @param earlierCount how many of those came before the failing equation
 */
public record Refutation<O>(
    Request<O> failing,
    Mismatch<O> mismatch,
    boolean isRejection,
    @Nullable Theory<O> theory,
    PastBindings<O> all,
    int earlierCount) {
  /** Whether to substitute the binding into the pair. */
  public boolean isShown(Binding<O> binding) {
    return binding.place < mismatch.soundCount();
  }
}
