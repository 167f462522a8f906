/**
 * The one loop that solves an equation, with or without a theory: start at {@code Equator}.
 *
 * <p>Invariant: with no theory it makes the bindings of the batch engine, in the same order. It
 * knows a theory only as {@code TheoryHooks}, and builds nothing for a pair that the theory
 * declines.
 */
@NullMarked
package dev.unify.internal.incremental.equate;

import org.jspecify.annotations.NullMarked;
