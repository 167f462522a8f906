/**
 * The work that waits: constraints, assumptions and callbacks alike.
 *
 * <p>Invariant: only the solver holds the work itself, with its origin and its code. A variable
 * holds a {@code Ticket} for it, so a variable that outlives its solver keeps neither alive.
 */
@NullMarked
package dev.unify.internal.incremental.wait;

import org.jspecify.annotations.NullMarked;
