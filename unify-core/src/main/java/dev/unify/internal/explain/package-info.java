/**
 * Where a failure is, its causes, and its minimal conflict: start at {@code Explanation}. It may
 * use both engines and {@code internal.graph}, and no engine may use it.
 *
 * <p>All is explained from a solver's {@code Refutation}. {@code Unifier} records nothing while it
 * solves, so {@code Diagnosis} makes one for it.
 */
@NullMarked
package dev.unify.internal.explain;

import org.jspecify.annotations.NullMarked;
