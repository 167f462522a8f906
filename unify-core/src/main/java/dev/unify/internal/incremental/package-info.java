/**
 * The engine of {@code Solver}: bindings with their undo log, levels, suspended work, and the
 * running of theories. It records what a failure needs but explains nothing. It may use {@code
 * internal.graph}.
 */
@NullMarked
package dev.unify.internal.incremental;

import org.jspecify.annotations.NullMarked;
