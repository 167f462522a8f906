package dev.unify.theory;

import dev.unify.Term;
import dev.unify.Theory;

/** What {@link Theories#wildcard} gives. */
record Wildcard<O>(O op) implements Theory<O> {

  @Override
  public boolean equate(Term<O> left, Term<O> right, Context<O> context) {
    boolean isLeft = Theories.isCall(left, op, 0);
    if (!isLeft && !Theories.isCall(right, op, 0)) {
      return false;
    }
    context.excuse(isLeft ? right : left);
    return true;
  }
}
