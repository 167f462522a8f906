package dev.unify.theory;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Theory.Context;

/** Recognizes an error type, whichever theory defines it. */
final class ErrorTypes {

  private ErrorTypes() {}

  /** Whether the head is a constant that agrees with anything. */
  static <O> boolean isError(Term<O> head, Context<O> context) {
    return head instanceof App<O> app
        && app.arity() == 0
        && !context.isFree(app)
        && context.compare(head, context.rigid("any")) == Theory.Comparison.EQUAL;
  }

  /** Whether an error type lies anywhere in the arguments. */
  static <O> boolean isIn(App<O> app, Context<O> context) {
    return Parts.any(app, context, head -> isError(head, context));
  }

  /** Lets the constraint go if it holds an error type anywhere, and returns whether it did. */
  @CanIgnoreReturnValue
  static <O> boolean excuses(App<O> constraint, Context<O> context) {
    boolean hasError = isIn(constraint, context);
    if (hasError) {
      context.excuse(constraint);
    }
    return hasError;
  }
}
