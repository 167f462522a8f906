package dev.unify.internal.batch;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Merges;
import dev.unify.internal.graph.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * The unification rules, run depth first and left to right over a worklist:
 *
 * <ul>
 *   <li><b>delete</b>: drop a pair that is already equal
 *   <li><b>decompose</b>: replace two applications of one operator by their argument pairs
 *   <li><b>bind</b>: let a variable stand for the other side, trying the left side first
 *   <li><b>clash</b>: fail on any other pair
 * </ul>
 *
 * <p>These solve equations over infinite terms, and always stop. A subclass keeps the bindings and
 * decides when to look for cycles.
 */
public abstract class Engine<O> {
  private int freeSteps = Merges.FREE_STEPS;
  private @Nullable Merges merges;

  /** Follows bindings at the root, to an application or a variable that is not bound. */
  public abstract Term<O> find(Term<O> term);

  /** Both arguments are results of {@link #find}, and they differ. */
  public abstract void bind(Var<O> variable, Term<O> term);

  /** Makes the two equal, and returns false on a clash. */
  @SuppressWarnings("ReferenceEquality") // The same node needs no comparing.
  public final boolean equate(Term<O> left, Term<O> right) {
    Pending<O> pending = null;
    while (true) {
      if (left instanceof Var<O> || right instanceof Var<O>) {
        left = find(left);
        right = find(right);
      }

      if (left instanceof App<O> leftApp && right instanceof App<O> rightApp) {
        if (leftApp != rightApp) { // else delete
          if (!Nodes.sameHead(leftApp, rightApp)) {
            return false; // clash
          }
          int arity = leftApp.arity();
          if (arity > 0 && !alreadyEquated(leftApp, rightApp)) { // decompose

            if (arity > 1) {
              pending = arity > 2 ? withArgsAfterSecond(leftApp, rightApp, pending) : pending;
              pending = new Pending<>(leftApp.arg(1), rightApp.arg(1), pending);
            }
            left = leftApp.arg(0);
            right = rightApp.arg(0);
            continue;
          }
        }
      } else if (!equateVariable(left, right)) {
        return false;
      }
      if (pending == null) {
        return true;
      }
      left = pending.left;
      right = pending.right;
      pending = pending.below;
    }
  }

  private static <O> @Nullable Pending<O> withArgsAfterSecond(
      App<O> left, App<O> right, @Nullable Pending<O> pending) {
    for (int i = left.arity() - 1; i > 1; i--) {
      pending = new Pending<>(left.arg(i), right.arg(i), pending);
    }
    return pending;
  }

  /** At least one side is a variable that is not bound. */
  private boolean equateVariable(Term<O> left, Term<O> right) {
    Var<O> variable;
    Term<O> term;
    if (left instanceof Var<O> leftVar && Nodes.same(leftVar, right)) {
      return true; // delete
    } else if (left instanceof Var<O> leftVar && !leftVar.isRigid()) {
      variable = leftVar;
      term = right;
    } else if (right instanceof Var<O> rightVar && !rightVar.isRigid()) {
      variable = rightVar;
      term = left;
    } else {
      return false; // clash
    }
    bind(variable, term); // bind

    return true;
  }

  private boolean alreadyEquated(App<O> left, App<O> right) {
    if (freeSteps > 0) {
      freeSteps -= left.arity();
      return false;
    }
    if (merges == null) {
      merges = new Merges();
    }
    return merges.skips(left, right, false);
  }

  /** Whether merges may have been recorded at all. */
  public final boolean mayHaveMerged() {
    return freeSteps <= 0;
  }

  /** A pair that has yet to be equated. */
  private record Pending<O>(Term<O> left, Term<O> right, @Nullable Pending<O> below) {}
}
