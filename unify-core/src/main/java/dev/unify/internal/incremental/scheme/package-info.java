/**
 * Generalizing and instantiating.
 *
 * <p>Invariant: a scheme is immutable and holds only terms, so it may go to any solver. It
 * quantifies just the variables deeper than the current level, and takes every constraint that
 * waits for one of them.
 */
@NullMarked
package dev.unify.internal.incremental.scheme;

import org.jspecify.annotations.NullMarked;
