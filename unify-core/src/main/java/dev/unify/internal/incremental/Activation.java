package dev.unify.internal.incremental;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.Observation.Finding;
import org.jspecify.annotations.Nullable;

/** One run of a callback, with all that it has learned from the solver so far. */
final class Activation<O> {
  final Callback<O> callback;

  /** How many snapshots were open when it started. It cannot end those. */
  final int outerSnapshots;

  private final Undoable<Chain<Equation<O>>> own;
  private Observation<O> seen;

  Activation(Callback<O> callback, Term<O> head, int outerSnapshots, Bindings<O> bindings) {
    this.callback = callback;
    this.outerSnapshots = outerSnapshots;
    this.own = new Undoable<>(bindings.log, Chain.empty());
    this.seen =
        new Observation<>(
            Finding.HEAD,
            callback.handle.subject(),
            head,
            Chain.empty(),
            callback.origin,
            null,
            bindings.tick(),
            callback.grounds);
  }

  Observation<O> seen() {
    return seen;
  }

  /**
   * @param onTrial whether the callback's own equations may yet be rolled back
   */
  void note(Finding finding, Term<O> left, Term<O> right, boolean onTrial) {
    seen =
        new Observation<>(
            finding, left, right, onTrial ? own.get() : Chain.empty(), null, null, seen.time, seen);
  }

  void noteFailed(Equation<O> equation, @Nullable Cause<O> cause) {
    seen =
        new Observation<>(
            Finding.APART,
            equation.left(),
            equation.left(),
            own.get().plus(equation),
            null,
            cause,
            seen.time,
            seen);
  }

  void noteAdded(Equation<O> equation) {
    own.set(own.get().plus(equation));
  }

  /** The equation as a conflict shows it. */
  Equation<O> withOrigin(Equation<O> equation) {
    return equation.origin(Object.class).isPresent()
        ? equation
        : equation.withOrigin(callback.origin);
  }
}
