/**
 * The callbacks of {@code whenKnown}.
 *
 * <p>Invariant: a variable holds only the numbers of its callbacks, so it keeps none of their code
 * alive. A callback is never run for a replay: all that it learns is noted as the cause of its
 * equations instead.
 */
@NullMarked
package dev.unify.internal.incremental.callback;

import org.jspecify.annotations.NullMarked;
