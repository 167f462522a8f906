/**
 * Levels, and the state of a variable that is not bound.
 *
 * <p>Invariant: no flexible variable that a binding leads to is deeper than the bound variable was.
 * So a variable deeper than the current level is visible from no enclosing one, and may be
 * generalized; and a walk need not enter a binding that is shallow enough already.
 *
 * <p>Invariant: nothing here leads to an origin or to a callback's code. A variable holds these
 * objects, and may outlive its solver.
 */
@NullMarked
package dev.unify.internal.incremental.level;

import org.jspecify.annotations.NullMarked;
