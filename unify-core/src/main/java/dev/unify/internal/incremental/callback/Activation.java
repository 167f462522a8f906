package dev.unify.internal.incremental.callback;

import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.incremental.cause.Observation;
import dev.unify.internal.incremental.cause.Observation.Finding;
import dev.unify.internal.incremental.equate.Mismatch;
import dev.unify.internal.incremental.state.Bindings;
import dev.unify.internal.incremental.undo.Undoable;
import org.jspecify.annotations.Nullable;

/** One run of a callback, with all that it has learned from the solver so far. */
public final class Activation<O> {
  public final Callback<O> callback;

  /** How many snapshots were open when it started. */
  public final int outerSnapshots;

  private final Undoable<Chain<Equation<O>>> own;

  /** The latest that it has learned, which leads to all the rest. */
  public Observation<O> seen;

  public Activation(Callback<O> callback, Term<O> head, int outerSnapshots, Bindings<O> bindings) {
    this.callback = callback;
    this.outerSnapshots = outerSnapshots;
    this.own = new Undoable<>(bindings.log, Chain.empty());
    long time = bindings.tick();
    Term<O> subject = callback.terms().get(0);

    this.seen =
        new Observation<>(
            Finding.HEAD,
            subject,
            head,
            own.get(),
            callback.origin(),
            null,
            time,
            callback.grounds());
  }

  /**
   * Notes one more thing that it learned.
   *
   * @param onTrial whether the callback's own equations may yet be rolled back
   */
  public void note(Finding finding, Term<O> left, Term<O> right, boolean onTrial) {
    Chain<Equation<O>> trial = onTrial ? own.get() : Chain.empty();
    seen = new Observation<>(finding, left, right, trial, null, null, seen.time(), seen);
  }

  /** The callback may go on after a failure, knowing that the equation cannot hold. */
  public void noteAdded(Equation<O> equation, @Nullable Mismatch<O> mismatch) {
    Chain<Equation<O>> trial = own.get().plus(equation);
    if (mismatch == null) {
      own.set(trial);
    } else if (mismatch.kind() != Failure.Kind.ESCAPE) {
      Term<O> left = equation.left();
      seen =
          new Observation<>(
              Finding.APART, left, left, trial, null, mismatch.cause(), seen.time(), seen);
    }
  }

  /** The equation as a conflict shows it. */
  public Equation<O> withOrigin(Equation<O> equation) {
    return equation.origin(Object.class).isPresent()
        ? equation
        : equation.withOrigin(callback.origin());
  }
}
