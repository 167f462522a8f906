/**
 * The language as text and as trees: reading, writing, walking, and its primitives. It may use only
 * the exported APIs.
 */
@NullMarked
package dev.unify.types.internal.syntax;

import org.jspecify.annotations.NullMarked;
