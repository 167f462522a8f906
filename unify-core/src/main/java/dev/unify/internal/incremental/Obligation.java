package dev.unify.internal.incremental;

import dev.unify.Term;
import org.jspecify.annotations.Nullable;

/** A constraint inside the solver: the caller's own, or one that a theory made of it. */
final class Obligation<O> implements Watcher {
  /** How it stands. */
  enum Status {
    /** It is being reduced, or has been. */
    TAKEN_UP,
    WAITING,
    /** A scheme has it. Another scheme over the same variables gets it too. */
    GENERALIZED
  }

  final Term<O> term;

  /** The caller's call that led to it, and what was followed on the way. */
  final Request<O> source;

  final @Nullable Cause<O> cause;

  /** The source, and those of the equal constraints that this one stands for. */
  Bag<Request<O>> sources;

  Status status = Status.TAKEN_UP;

  /** The term as it was resolved when it began to wait. */
  Term<O> resolved;

  Obligation(Term<O> term, Request<O> source, @Nullable Cause<O> cause, Bag<Request<O>> sources) {
    this.term = term;
    this.source = source;
    this.cause = cause;
    this.sources = sources;
    this.resolved = term;
  }

  static <O> Obligation<O> of(Term<O> term, Request<O> source, @Nullable Cause<O> cause) {
    return new Obligation<>(term, source, cause, Bag.of(source));
  }

  Obligation<O> leadingTo(Term<O> premise, @Nullable Cause<O> account) {
    return new Obligation<>(premise, source, account, sources);
  }
}
