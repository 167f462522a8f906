/** A small logic-query engine that backtracks on a {@link dev.unify.Solver}. */
@NullMarked
package dev.unify.examples.logic;

import org.jspecify.annotations.NullMarked;
