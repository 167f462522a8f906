package dev.unify.theory;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory;

/** Recognizes an error type, whichever theory defines it. */
final class ErrorTypes {
  private static final int MOST_PARTS_GLANCED = 32;

  private ErrorTypes() {}

  /** Whether the head is a constant that agrees with anything. */
  static <O> boolean isError(Term<O> head, Theory.Context<O> context) {
    return head instanceof App<O> app
        && app.arity() == 0
        && !context.isFree(app)
        && context.compare(head, context.rigid("any")) == Theory.Comparison.EQUAL;
  }

  /** Lets the constraint go if it holds an error type anywhere, and returns whether it did. */
  static <O> boolean excuses(App<O> constraint, Theory.Context<O> context) {
    return excuses(constraint, Integer.MAX_VALUE, context);
  }

  /** The same in constant time, for an error type near the top. */
  @CanIgnoreReturnValue
  static <O> boolean excusesAtAGlance(App<O> constraint, Theory.Context<O> context) {
    return excuses(constraint, MOST_PARTS_GLANCED, context);
  }

  private static <O> boolean excuses(App<O> constraint, int mostParts, Theory.Context<O> context) {
    for (App<O> part : Parts.below(constraint, mostParts, context)) {
      if (isError(part, context)) {
        context.excuse(constraint);
        return true;
      }
    }
    return false;
  }
}
