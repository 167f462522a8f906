/** A small compiler that keeps its own type tree, and checks it on a {@link dev.unify.Solver}. */
@NullMarked
package dev.unify.examples.compiler;

import org.jspecify.annotations.NullMarked;
