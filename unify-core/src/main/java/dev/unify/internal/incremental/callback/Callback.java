package dev.unify.internal.incremental.callback;

import dev.unify.App;
import dev.unify.Outcome;
import dev.unify.Term;
import dev.unify.Waiting;
import dev.unify.internal.incremental.cause.Observation;
import dev.unify.internal.incremental.level.Unbound;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A caller's function that waits for its subject to get an operator. */
public final class Callback<O> {
  public final Waiting<O> handle;
  final Object origin;

  /** The subject, and the other terms that the function will use. */
  final List<Term<O>> terms;

  public final Function<? super App<O>, Outcome<O>> function;

  /** The level at which it was registered, and at which it runs. */
  public final Unbound<O> level;

  /** What the callback that registered this one had seen by then. */
  final @Nullable Observation<O> grounds;

  /** The solver's clock when it was registered. */
  public final long number;

  public Callback(
      Waiting<O> handle,
      List<Term<O>> terms,
      Function<? super App<O>, Outcome<O>> function,
      Unbound<O> level,
      @Nullable Observation<O> grounds,
      long number) {
    this.handle = handle;
    this.origin = handle.origin(Object.class).orElseThrow();
    this.terms = terms;
    this.function = function;
    this.level = level;
    this.grounds = grounds;
    this.number = number;
  }
}
