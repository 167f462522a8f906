/**
 * What the readers of terms and of types share. It is exported to {@code unify-types} alone, and
 * may use the API of {@code dev.unify} and of {@code dev.unify.syntax}.
 */
@NullMarked
package dev.unify.internal.text;

import org.jspecify.annotations.NullMarked;
