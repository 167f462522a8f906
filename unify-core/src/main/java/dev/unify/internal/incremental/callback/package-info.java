/**
 * The callbacks of {@code whenKnown}.
 *
 * <p>Invariant: a callback is never run for a replay: all that it learns is noted as the cause of
 * its equations instead.
 */
@NullMarked
package dev.unify.internal.incremental.callback;

import org.jspecify.annotations.NullMarked;
