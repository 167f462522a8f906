/**
 * A small compiler with aliases, records and type classes, on one {@link dev.unify.Solver} for each
 * module. Start at {@code TypeChecker}.
 */
@NullMarked
package dev.unify.examples.compiler;

import org.jspecify.annotations.NullMarked;
