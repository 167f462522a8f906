package dev.unify.internal.incremental;

import org.jspecify.annotations.Nullable;

/**
 * All that a solver hands over when a call fails. Nothing in it changes afterwards.
 *
 * @param failing the equation that was being added
 * @param reason the message, if a callback gave one
 * @param shown the bindings to substitute into the pair
 * @param all the bindings when the solver stopped
 */
public record Refutation<O>(
    Assumption<O> failing,
    Mismatch<O> mismatch,
    @Nullable String reason,
    Moment<O> shown,
    Moment<O> all) {}
