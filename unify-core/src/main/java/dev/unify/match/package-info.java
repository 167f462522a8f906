/**
 * Matches patterns against terms. {@link dev.unify.match.Matching} compares two terms, and {@link
 * dev.unify.match.TermIndex} finds those that fit among many.
 */
@NullMarked
package dev.unify.match;

import org.jspecify.annotations.NullMarked;
