/**
 * Where a failure is, its causes, and its minimal conflict. It may use both engines and {@code
 * internal.graph}, and no engine may use it.
 */
@NullMarked
package dev.unify.internal.explain;

import org.jspecify.annotations.NullMarked;
