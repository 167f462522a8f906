/**
 * A small compiler with aliases, records, type classes and GADTs, on one {@link dev.unify.Solver}
 * for each module. Start at {@code TypeChecker}.
 */
@NullMarked
package dev.unify.examples.compiler;

import org.jspecify.annotations.NullMarked;
