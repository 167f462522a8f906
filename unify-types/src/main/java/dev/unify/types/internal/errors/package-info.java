/** The wording of mistakes. It may use {@code internal.syntax}. */
@NullMarked
package dev.unify.types.internal.errors;

import org.jspecify.annotations.NullMarked;
