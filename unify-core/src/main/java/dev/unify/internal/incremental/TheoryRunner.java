package dev.unify.internal.incremental;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the solver's questions to its theory, and holds what one call's questions share. */
final class TheoryRunner<O> implements TheoryHooks<O> {
  /** A constraint that the theory asked for, and what that rests on. */
  record Premise<O>(Term<O> term, @Nullable Cause<O> cause) {}

  private static final int DEEPEST_COMPARISON = 64;

  final Theory<O> theory;
  final Bindings<O> bindings;
  final WaitingConstraints<O> waiting;
  final StepLimit<O> limit;
  final Aliases<O> aliases;

  /** The constraints that pairs were replaced by, until the {@link Reducer} takes them. */
  final Agenda<Premise<O>> required;

  private final OccursCheck<O> occursCheck;

  /** One for each depth of comparisons, since the equator that asked is still at work. */
  private final List<Equator<O>> comparers = new ArrayList<>(0);

  private int comparisons;

  TheoryRunner(Theory<O> theory, Bindings<O> bindings, OccursCheck<O> occursCheck) {
    this.theory = theory;
    this.bindings = bindings;
    this.occursCheck = occursCheck;
    this.waiting = new WaitingConstraints<>(bindings);
    this.limit = new StepLimit<>(bindings, waiting);
    this.aliases = new Aliases<>(bindings, theory, limit);
    this.required = new Agenda<>(bindings.log);
  }

  /** Gives the theory a new budget of steps, for a call about these terms. */
  void startCall(@Nullable Term<O> left, @Nullable Term<O> right) {
    limit.startCall(left, right);
    aliases.startCall();
  }

  /** Whether the equation that was just solved has left any constraint to reduce. */
  boolean hasWork() {
    return !required.isEmpty() || !bindings.wokenWatchers.isEmpty();
  }

  @Override
  public @Nullable Expansion<O> expand(Term<O> term) {
    return aliases.expand(term);
  }

  @Override
  public @Nullable Answer<O> ask(Term<O> left, Term<O> right, @Nullable Cause<O> cause) {
    TheoryCall<O> call = new TheoryCall<>(this, left, right, cause);
    if (!call.end(theory.equate(left, right, call))) {
      return call.cause() == cause ? null : call;
    }
    for (int i = 0; i < call.constraints.size(); i++) {
      required.add(Bag.of(new Premise<>(call.constraints.get(i), call.cause())));
    }
    return call;
  }

  @Override
  public @Nullable Recheck<O> recheck(
      Var<O> variable, Term<O> value, UndoLog.@Nullable Change beforeCheck) {
    return new AliasCheck<>(aliases, bindings, occursCheck, variable).run(value, beforeCheck);
  }

  Theory.Comparison compare(Term<O> left, Term<O> right) {
    checkState(
        comparisons < DEEPEST_COMPARISON,
        "a theory nests comparisons more than %s deep",
        DEEPEST_COMPARISON);
    if (comparisons == comparers.size()) {
      comparers.add(new Equator<>(bindings, occursCheck, this));
    }
    int count = bindings.count();
    UndoLog.Change change = bindings.log.mark();
    Bag<Premise<O>> requiredBefore = required.peek();
    try {
      Mismatch<O> mismatch = comparers.get(comparisons++).attempt(left, right);
      if (mismatch != null && mismatch.kind() != Failure.Kind.ESCAPE) {
        return Theory.Comparison.APART;
      }
      return bindings.count() == count && required.peek() == requiredBefore
          ? Theory.Comparison.EQUAL
          : Theory.Comparison.UNDECIDED;
    } finally {
      comparisons--;
      bindings.undoTo(count, change);
    }
  }

  void forget() {
    startCall(null, null);
    comparers.clear();
  }
}
