/**
 * Terms, substitutions and their unification. Start at {@link dev.unify.Unifier} for a list of
 * equations, or at {@link dev.unify.Solver} for a type checker that solves as it goes.
 */
@NullMarked
package dev.unify;

import org.jspecify.annotations.NullMarked;
