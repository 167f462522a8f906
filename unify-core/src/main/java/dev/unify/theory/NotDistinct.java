package dev.unify.theory;

import dev.unify.Term;

/**
 * The {@linkplain dev.unify.Failure#reason reason} of a failure in which two terms that must differ
 * became equal. See {@link Theories#disequality}.
 *
 * @param <O> the type of operators
 */
public final class NotDistinct<O> {
  private final Term<O> left;
  private final Term<O> right;

  NotDistinct(Term<O> left, Term<O> right) {
    this.left = left;
    this.right = right;
  }

  /** Returns the first term, resolved. */
  public Term<O> left() {
    return left;
  }

  /** Returns the second term, resolved. */
  public Term<O> right() {
    return right;
  }

  @Override
  public String toString() {
    return left + " must differ from " + right;
  }
}
