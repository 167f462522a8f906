/**
 * The engine of {@code Solver}. {@code Store} joins the layers in the packages below, and {@code
 * IncrementalSolver} adds the caller's levels, snapshots and callbacks. It records what a failure
 * needs, but explains nothing. docs/architecture.md has the picture of who may use whom.
 *
 * <p>Invariant: a call that fails or throws is undone to the mark taken at its start, so no layer
 * cleans up after itself. Between calls, no woken constraint or callback is left to run.
 */
@NullMarked
package dev.unify.internal.incremental;

import org.jspecify.annotations.NullMarked;
