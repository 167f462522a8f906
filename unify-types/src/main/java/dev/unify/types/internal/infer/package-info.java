/**
 * Algorithm W on a {@code Solver}. It may use {@code internal.syntax} and {@code internal.errors}.
 */
@NullMarked
package dev.unify.types.internal.infer;

import org.jspecify.annotations.NullMarked;
