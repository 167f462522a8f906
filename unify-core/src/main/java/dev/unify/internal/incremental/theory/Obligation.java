package dev.unify.internal.incremental.theory;

import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.cause.Cause;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.undo.Bag;
import org.jspecify.annotations.Nullable;

/** A constraint inside the solver: the caller's own, or one that a theory made of it. */
public final class Obligation<O> {
  final Term<O> term;

  /** The caller's call that led to it, and what was followed on the way. */
  final Request<O> request;

  final @Nullable Cause<O> cause;

  /** The constraints that were reduced to this one, the caller's own first. */
  final Chain<Term<O>> neededBy;

  /** The request, and those of the equal constraints that this one stands for. */
  Bag<Request<O>> requests;

  public Obligation(Term<O> term, Request<O> request, @Nullable Cause<O> cause) {
    this(term, request, cause, Chain.empty(), Bag.of(request));
  }

  private Obligation(
      Term<O> term,
      Request<O> request,
      @Nullable Cause<O> cause,
      Chain<Term<O>> neededBy,
      Bag<Request<O>> requests) {
    this.neededBy = neededBy;
    this.term = term;
    this.request = request;
    this.cause = cause;
    this.requests = requests;
  }

  Obligation<O> leadingTo(Term<O> premise, @Nullable Cause<O> premiseCause) {
    return new Obligation<>(premise, request, premiseCause, neededBy.plus(term), requests);
  }
}
