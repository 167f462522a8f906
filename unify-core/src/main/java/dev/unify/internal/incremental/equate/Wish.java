package dev.unify.internal.incremental.equate;

import dev.unify.Term;

/**
 * One thing that a theory asked of its context. Wishes are only collected, so that a theory which
 * declines has done nothing.
 */
public interface Wish<O> {
  /** A constraint to reduce. */
  record Require<O>(Term<O> constraint) implements Wish<O> {}

  /** A term that met an error type. */
  record Excuse<O>(Term<O> term) implements Wish<O> {}

  /** That the constraint should wait. */
  record Postpone<O>() implements Wish<O> {}
}
