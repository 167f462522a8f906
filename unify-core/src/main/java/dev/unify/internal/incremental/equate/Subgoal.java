package dev.unify.internal.incremental.equate;

import dev.unify.Term;

/** One of the pairs that take the place of a pair which a theory expanded or replaced. */
public record Subgoal<O>(Term<O> left, Term<O> right) {}
