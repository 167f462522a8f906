package dev.unify.internal.incremental.theory;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.unify.Term;
import dev.unify.internal.graph.Cause;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.cause.Scope;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A constraint inside the solver: the caller's own, one that a theory made of it, or an assumption.
 *
 * @param request the caller's call that led to it
 * @param cause what was followed on the way from there
 * @param scope where it was asked, and where it is tried
 * @param neededBy the constraints that were reduced to this one, the caller's own first
 * @param requests the request, joined with those of the equal goals that this one stands for
 * @param earlierDepth how many of {@code neededBy} were reduced before this call of the solver
 */
public record Goal<O>(
    Term<O> term,
    Request<O> request,
    @Nullable Cause<O> cause,
    Scope<O> scope,
    Chain<Term<O>> neededBy,
    Cause<O> requests,
    int earlierDepth) {

  Goal(Term<O> term, Request<O> request, @Nullable Cause<O> cause, Scope<O> scope) {
    this(term, request, cause, scope, Chain.empty(), request, 0);
  }

  boolean isAssumed() {
    return neededBy.isEmpty() && request.equation().isAssumption();
  }

  /** How many reductions this call of the solver has made on the way to it. */
  int depth() {
    return neededBy.size() - earlierDepth;
  }

  Goal<O> leadingTo(Term<O> premise, @Nullable Cause<O> premiseCause) {
    return new Goal<>(
        premise, request, premiseCause, scope, neededBy.plus(term), requests, earlierDepth);
  }

  /** Another goal that the same call and constraints led to. */
  Goal<O> beside(Term<O> other, @Nullable Cause<O> otherCause) {
    return new Goal<>(other, request, otherCause, scope, neededBy, requests, earlierDepth);
  }

  /** The same goal in a later call of the solver. */
  Goal<O> resumed() {
    if (depth() == 0) {
      return this;
    }
    return new Goal<>(term, request, cause, scope, neededBy, requests, neededBy.size());
  }

  /** One goal that stands for this and an equal one. Only a level around both may take it. */
  Goal<O> mergedWith(Goal<O> other) {
    Cause<O> both = requireNonNull(Cause.join(requests, other.requests));
    return new Goal<>(
        term, request, cause, scope.around(other.scope), neededBy, both, earlierDepth);
  }

  /** Each of the requests once, in the order of merging. */
  public List<Request<O>> allRequests() {
    List<Request<O>> all = new ArrayList<>(1);
    Set<Cause<O>> met = Sets.newIdentityHashSet();
    Deque<Cause<O>> stack = new ArrayDeque<>();
    for (Cause<O> next = requests; next != null; next = stack.poll()) {
      if (next instanceof Cause.Joined<O> joined && met.add(joined)) {
        stack.push(joined.second);
        stack.push(joined.first);
      } else if (next instanceof Request<O> one && met.add(one)) {
        all.add(one);
      }
    }
    return all;
  }
}
