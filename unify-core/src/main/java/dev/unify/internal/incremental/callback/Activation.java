package dev.unify.internal.incremental.callback;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.cause.Cause;
import dev.unify.internal.incremental.cause.Observation;
import dev.unify.internal.incremental.cause.Observation.Finding;
import dev.unify.internal.incremental.state.Bindings;
import dev.unify.internal.incremental.undo.Undoable;
import org.jspecify.annotations.Nullable;

/** One run of a callback, with all that it has learned from the solver so far. */
public final class Activation<O> {
  public final Callback<O> callback;

  /** How many snapshots were open when it started. It cannot end those. */
  public final int outerSnapshots;

  private final Undoable<Chain<Equation<O>>> own;
  private Observation<O> seen;

  public Activation(Callback<O> callback, Term<O> head, int outerSnapshots, Bindings<O> bindings) {
    this.callback = callback;
    this.outerSnapshots = outerSnapshots;
    this.own = new Undoable<>(bindings.log, Chain.empty());
    this.seen =
        new Observation<>(
            Finding.HEAD,
            callback.handle().subject(),
            head,
            Chain.empty(),
            callback.origin(),
            null,
            bindings.tick(),
            callback.grounds());
  }

  public Observation<O> seen() {
    return seen;
  }

  /**
   * Notes one more thing that it learned.
   *
   * @param onTrial whether the callback's own equations may yet be rolled back
   */
  public void note(Finding finding, Term<O> left, Term<O> right, boolean onTrial) {
    seen =
        new Observation<>(
            finding, left, right, onTrial ? own.get() : Chain.empty(), null, null, seen.time, seen);
  }

  public void noteFailed(Equation<O> equation, @Nullable Cause<O> cause) {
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

  public void noteAdded(Equation<O> equation) {
    own.set(own.get().plus(equation));
  }

  /** The equation as a conflict shows it. */
  public Equation<O> withOrigin(Equation<O> equation) {
    return equation.origin(Object.class).isPresent()
        ? equation
        : equation.withOrigin(callback.origin());
  }
}
