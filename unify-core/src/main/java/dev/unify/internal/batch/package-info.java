/** The engine of {@code Unifier}, for one whole problem. It may use {@code internal.graph}. */
@NullMarked
package dev.unify.internal.batch;

import org.jspecify.annotations.NullMarked;
