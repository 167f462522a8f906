/**
 * The walk before each binding, which finds cycles and keeps the invariant of levels.
 *
 * <p>Invariant: between calls, every cycle among the bindings passes through a guard of the theory,
 * once aliases are expanded. The walk may skip a binding in two cases: its level is less than the
 * sought variable's, or no binding's term has ever held that variable.
 */
@NullMarked
package dev.unify.internal.incremental.occurs;

import org.jspecify.annotations.NullMarked;
