/**
 * Terms as graphs: the hidden fields of a node, causes, tables keyed by node, walks and equality.
 * It may use the term types of {@code dev.unify}, and no other internal package.
 */
@NullMarked
package dev.unify.internal.graph;

import org.jspecify.annotations.NullMarked;
