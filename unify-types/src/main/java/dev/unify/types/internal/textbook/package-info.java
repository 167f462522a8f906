/**
 * The textbook algorithm, for {@code Derivation}. It may use {@code internal.syntax} and {@code
 * internal.errors}.
 */
@NullMarked
package dev.unify.types.internal.textbook;

import org.jspecify.annotations.NullMarked;
