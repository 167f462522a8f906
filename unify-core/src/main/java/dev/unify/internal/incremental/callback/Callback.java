package dev.unify.internal.incremental.callback;

import dev.unify.App;
import dev.unify.Outcome;
import dev.unify.Term;
import dev.unify.Waiting;
import dev.unify.internal.incremental.cause.Observation;
import dev.unify.internal.incremental.cause.Scope;
import dev.unify.internal.incremental.occurs.Holds;
import dev.unify.internal.incremental.wait.Ticket;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A caller's function that waits for its subject to get an operator.
 *
 * @param terms the subject, and the other terms that the function will use
 * @param scope where it was registered, and by the rule Wait where it runs
 * @param grounds what the callback that registered this one had seen by then
 */
public record Callback<O>(
    Ticket<O> ticket,
    Waiting<O> handle,
    List<Term<O>> terms,
    Function<? super App<O>, Outcome<O>> function,
    Scope<O> scope,
    @Nullable Observation<O> grounds)
    implements Holds.Holder<O> {
  @Override
  public boolean isWaiting() {
    return ticket.isWaiting();
  }

  Object origin() {
    return handle.origin(Object.class).orElseThrow();
  }
}
