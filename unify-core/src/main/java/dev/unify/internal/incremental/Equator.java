package dev.unify.internal.incremental;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Descent;
import dev.unify.internal.graph.Merges;
import dev.unify.internal.graph.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * The rules delete, decompose, bind and clash for one equation at a time, in the order of the batch
 * engine. Each binding is checked at once, and keeps what was followed to reach it.
 */
final class Equator<O> {
  private final Bindings<O> bindings;
  private final OccursCheck<O> occursCheck;
  private @Nullable Merges merges;

  Equator(Bindings<O> bindings, OccursCheck<O> occursCheck) {
    this.bindings = bindings;
    this.occursCheck = occursCheck;
  }

  /** Returns null on success. After a failure, the caller must undo to an earlier mark. */
  @SuppressWarnings("ReferenceEquality") // The same node needs no comparing.
  @Nullable Mismatch<O> equate(
      Term<O> leftPart, Term<O> rightPart, Equation<O> source, @Nullable Request<O> request) {
    Cause<O> cause = null;
    // A clash outranks a cycle, and a cycle an escape, so the work goes on after those two.
    Mismatch<O> flaw = null;
    Frame<O> at = null;
    int freeSteps = Merges.FREE_STEPS;
    while (true) {
      Term<O> left = bindings.find(leftPart);
      Term<O> right = bindings.find(rightPart);
      if (left instanceof App<O> leftApp && right instanceof App<O> rightApp) {
        if (leftApp != rightApp) { // else delete
          if (!Nodes.sameHead(leftApp, rightApp)) {
            return clash(at, left, right, followed(cause, leftPart, left, rightPart, right), flaw);
          }
          int arity = leftApp.arity();
          freeSteps = freeSteps < 0 ? freeSteps : spend(freeSteps, arity);
          if (arity > 0
              && (freeSteps >= 0 || !alreadyEquated(leftApp, rightApp, flaw))) { // decompose
            cause = followed(cause, leftPart, left, rightPart, right);
            at = new Frame<>(leftApp, rightApp, at, cause);
            leftPart = leftApp.arg(0);
            rightPart = rightApp.arg(0);
            continue;
          }
        }
      } else if (!(left instanceof Var<O> same && Nodes.same(same, right))) { // else delete
        cause = followed(cause, leftPart, left, rightPart, right);
        if (!isFlexible(left) && !isFlexible(right)) {
          return clash(at, left, right, cause, flaw);
        }
        flaw = bind(left, right, at, source, request, cause, flaw);
      }
      while (at != null && ++at.index == at.left.arity()) {
        at = (Frame<O>) at.parent;
      }
      if (at == null) {
        return flaw;
      }
      leftPart = at.left.arg(at.index);
      rightPart = at.right.arg(at.index);
      cause = at.cause;
    }
  }

  static boolean isFlexible(Term<?> term) {
    return term instanceof Var<?> variable && !variable.isRigid();
  }

  private @Nullable Cause<O> followed(
      @Nullable Cause<O> cause, Term<O> leftPart, Term<O> left, Term<O> rightPart, Term<O> right) {
    return bindings.followed(bindings.followed(cause, leftPart, left), rightPart, right);
  }

  /** Binds the left side if it can. Returns the worst flaw so far. */
  private @Nullable Mismatch<O> bind(
      Term<O> left,
      Term<O> right,
      @Nullable Descent<O> at,
      Equation<O> source,
      @Nullable Request<O> request,
      @Nullable Cause<O> cause,
      @Nullable Mismatch<O> flaw) {
    boolean bindsLeft = isFlexible(left);
    Var<O> variable = (Var<O>) (bindsLeft ? left : right);
    Term<O> value = bindsLeft ? right : left;
    Unbound<O> state = bindings.unbound(variable);
    if (!value.isGround() && !isCycle(flaw) && !occursCheck.admits(variable, state, value)) {
      flaw = worse(flaw, at, left, right, Cause.withWhole(cause, value));
    }
    occursCheck.noteBound(
        request == null
            ? bindings.bind(variable, state, value, source, cause)
            : bindings.bind(variable, state, value, null, Cause.join(cause, request)));
    return flaw;
  }

  private Mismatch<O> worse(
      @Nullable Mismatch<O> flaw,
      @Nullable Descent<O> at,
      Term<O> left,
      Term<O> right,
      Cause<O> cause) {
    if (occursCheck.foundCycle()) {
      return new Mismatch<>(
          Failure.Kind.OCCURS, Descent.frozen(at), left, right, cause, bindings.count(), null);
    }
    return flaw != null
        ? flaw
        : new Mismatch<>(
            Failure.Kind.ESCAPE,
            Descent.frozen(at),
            left,
            right,
            null,
            bindings.count(),
            occursCheck.escaping());
  }

  private Mismatch<O> clash(
      @Nullable Descent<O> at,
      Term<O> left,
      Term<O> right,
      @Nullable Cause<O> cause,
      @Nullable Mismatch<O> flaw) {
    int lastSound = flaw != null && isCycle(flaw) ? flaw.lastSound() : bindings.count();
    return new Mismatch<>(Failure.Kind.CLASH, at, left, right, cause, lastSound, null);
  }

  static boolean isCycle(@Nullable Mismatch<?> flaw) {
    return flaw != null && flaw.kind() == Failure.Kind.OCCURS;
  }

  private int spend(int freeSteps, int steps) {
    if (freeSteps < steps) {
      // Merges only save work, so undoing some of them may as well drop them all.
      bindings.log.onUndo(this::forget);
    }
    return freeSteps - steps;
  }

  private boolean alreadyEquated(App<O> left, App<O> right, @Nullable Mismatch<O> flaw) {
    if (merges == null) {
      merges = new Merges();
    }
    return merges.skips(left, right, bindings.mayBeCyclic || isCycle(flaw));
  }

  void forget() {
    merges = null;
  }

  private static final class Frame<O> extends Descent<O> {
    final @Nullable Cause<O> cause;

    Frame(App<O> left, App<O> right, @Nullable Frame<O> parent, @Nullable Cause<O> cause) {
      super(left, right, parent);
      this.cause = cause;
    }
  }
}
