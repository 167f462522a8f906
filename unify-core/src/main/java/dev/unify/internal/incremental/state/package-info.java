/**
 * What a solver knows of each variable: its binding, or else its levels and what waits for it.
 *
 * <p><b>Ownership.</b> A variable has one field of state, which only its owner writes. That is the
 * solver which made it, or the first to give a {@code Var.fresh()} any state. A named variable has
 * no owner. Every other solver keeps its knowledge in a table, so none sees another's.
 *
 * <p><b>Levels.</b> No flexible variable that a binding leads to is deeper than the bound variable
 * was. So a variable deeper than the current level is visible from no enclosing one, and may be
 * generalized; and a walk need not enter a binding that is shallow enough already.
 */
@NullMarked
package dev.unify.internal.incremental.state;

import org.jspecify.annotations.NullMarked;
