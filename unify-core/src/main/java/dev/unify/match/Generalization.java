package dev.unify.match;

import dev.unify.Substitution;
import dev.unify.Term;

/**
 * The most specific term of which two given terms are both instances.
 *
 * @param term the common part, with a fresh variable for each distinct pair of parts that differ
 * @param left turns {@code term} into the first term
 * @param right turns {@code term} into the second term
 * @param <O> the type of operators
 */
public record Generalization<O>(Term<O> term, Substitution<O> left, Substitution<O> right) {}
