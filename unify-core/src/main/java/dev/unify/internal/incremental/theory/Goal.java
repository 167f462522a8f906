package dev.unify.internal.incremental.theory;

import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.cause.Cause;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.undo.Bag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constraint inside the solver: the caller's own, one that a theory made of it, or an assumption.
 */
final class Goal<O> {
  final Term<O> term;

  /** The caller's call that led to it, and what was followed on the way. */
  final Request<O> request;

  final @Nullable Cause<O> cause;

  /** The assumptions that it can see. */
  final @Nullable Assumed<O> scope;

  /** The constraints that were reduced to this one, the caller's own first. */
  final Chain<Term<O>> neededBy;

  /** The request, and those of the equal constraints that this one stands for. */
  Bag<Request<O>> requests;

  /** How many of {@link #neededBy} were reduced before this call of the solver. */
  int earlierDepth;

  /** Where other constraints can find it, while it waits. */
  List<Peers.Entry<O>> entries = List.of();

  Goal(Term<O> term, Request<O> request, @Nullable Cause<O> cause, @Nullable Assumed<O> scope) {
    this(term, request, cause, scope, Chain.empty(), Bag.of(request));
  }

  private Goal(
      Term<O> term,
      Request<O> request,
      @Nullable Cause<O> cause,
      @Nullable Assumed<O> scope,
      Chain<Term<O>> neededBy,
      Bag<Request<O>> requests) {
    this.term = term;
    this.request = request;
    this.cause = cause;
    this.scope = scope;
    this.neededBy = neededBy;
    this.requests = requests;
  }

  boolean isAssumed() {
    return neededBy.isEmpty() && request.equation.isAssumption();
  }

  Goal<O> leadingTo(Term<O> premise, @Nullable Cause<O> premiseCause) {
    Goal<O> next = new Goal<>(premise, request, premiseCause, scope, neededBy.plus(term), requests);
    next.earlierDepth = earlierDepth;
    return next;
  }
}
