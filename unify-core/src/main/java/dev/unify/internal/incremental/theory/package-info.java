/**
 * Runs a theory: its context, its aliases, and the constraints that it reduces or leaves to wait.
 * It also has the assumed equalities, which are local aliases. Start at {@code Reducer}, and for
 * those at {@code Learning}.
 *
 * <p>Invariant: a theory changes nothing itself. It sees bindings only through a {@code
 * TheoryCall}, which notes them as causes and collects what the theory asks for. That is carried
 * out afterwards, so the same calls on a new store give the same answers.
 */
@NullMarked
package dev.unify.internal.incremental.theory;

import org.jspecify.annotations.NullMarked;
