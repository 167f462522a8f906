package dev.unify.internal.incremental.equate;

import dev.unify.Term;
import org.jspecify.annotations.Nullable;

/**
 * One of the pairs that take the place of a pair which a theory expanded or replaced.
 *
 * @param label the field whose types these are, if they are a field's
 */
public record Subgoal<O>(Term<O> left, Term<O> right, @Nullable O label) implements Wish<O> {}
