package dev.unify.match;

import dev.unify.Substitution;
import dev.unify.Term;

/**
 * What two terms have in common, from {@link Matching#generalize}. It is the most specific term of
 * which both are instances. For {@code f(a, c)} and {@code f(b, c)}, it is {@code f(X, c)}.
 *
 * @param term the common part, with a fresh variable for each distinct pair of parts that differ
 * @param left turns {@code term} into the first term
 * @param right turns {@code term} into the second term
 * @param <O> the type of operators
 */
public record Generalization<O>(Term<O> term, Substitution<O> left, Substitution<O> right) {}
