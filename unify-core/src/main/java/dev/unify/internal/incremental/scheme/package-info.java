/**
 * Generalizing and instantiating.
 *
 * <p>Invariant: a scheme is immutable and holds only terms, so it may go to any solver. It
 * quantifies only variables deeper than the current level. It has every constraint that waits for a
 * flexible one of them: where it cannot take the constraint, it leaves the variable too.
 */
@NullMarked
package dev.unify.internal.incremental.scheme;

import org.jspecify.annotations.NullMarked;
