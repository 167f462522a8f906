/**
 * What a solver knows of each variable: its binding, or else its levels and what waits for it.
 *
 * <p><b>Ownership.</b> A variable has a state and a value, which only its owner writes. That is the
 * solver which made it, or the first to give a {@code Var.fresh()} any state. A named variable has
 * no owner. Every other solver keeps its knowledge in a table, so none sees another's.
 */
@NullMarked
package dev.unify.internal.incremental.state;

import org.jspecify.annotations.NullMarked;
