package dev.unify.internal.batch;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Merges;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Thresholds;
import org.jspecify.annotations.Nullable;

/**
 * The engine for one whole problem. It runs these rules depth first and left to right:
 *
 * <ul>
 *   <li><b>delete</b>: drop a pair that is already equal
 *   <li><b>decompose</b>: replace two applications of one operator by their argument pairs
 *   <li><b>bind</b>: let a variable stand for the other side, trying the left side first
 *   <li><b>clash</b>: fail on any other pair
 * </ul>
 *
 * <p>They solve equations over infinite terms, and always stop. Nothing is ever undone, so a
 * binding is one entry in a table, and cycles are looked for once, at the end.
 */
public final class BatchEngine<O> {
  /** Up to this many bindings, following variable bits is cheaper than walking the terms. */
  private static final int MOST_FOLLOWED = 8;

  /** Recursion is the faster way, so it is used down to this depth. */
  private static final int DEEPEST_CALL = Thresholds.of(32, 0);

  /** A union-find forest whose roots are applications and unbound variables. */
  private final NodeMap<O, Term<O>> bindings = new NodeMap<>();

  // The variable bits of what is bound, and of the applications and variables it is bound to.
  private int domainBits;
  private int applicationBits;
  private int aliasBits;

  private boolean mayBeCyclic;

  private int freeSteps = Merges.FREE_STEPS;
  private @Nullable Merges merges;

  public void expectBindings(int count) {
    bindings.reserve(count);
  }

  /** Makes the two equal, and returns false on a clash. */
  public boolean equate(Term<O> left, Term<O> right) {
    return equate(left, right, DEEPEST_CALL);
  }

  @SuppressWarnings("ReferenceEquality") // The same node needs no comparing.
  private boolean equate(Term<O> left, Term<O> right, int depthLeft) {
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
            int next = 0;
            for (; depthLeft > 0 && next < arity - 1; next++) {
              if (!equate(leftApp.arg(next), rightApp.arg(next), depthLeft - 1)) {
                return false;
              }
            }
            for (int i = arity - 1; i > next; i--) {
              pending = new Pending<>(leftApp.arg(i), rightApp.arg(i), pending);
            }
            left = leftApp.arg(next);
            right = rightApp.arg(next);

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

  /** Follows bindings at the root, to an application or a variable that is not bound. */
  private Term<O> find(Term<O> term) {
    int child = NodeMap.ABSENT;
    while (term instanceof Var<O> && (Nodes.variableBits(term) & domainBits) != 0) {
      int index = bindings.indexOf(term);
      if (index == NodeMap.ABSENT) {
        break;
      }
      term = bindings.value(index);
      if (child != NodeMap.ABSENT) {
        bindings.setValue(child, term); // Path splitting.
      }
      child = index;
    }
    return term;
  }

  /** The variable is not bound yet, and the term is a result of {@link #find}. */
  public void bind(Var<O> variable, Term<O> term) {
    bindings.add(variable, term);
    domainBits |= Nodes.variableBits(variable);
    if (term instanceof Var<O>) {
      aliasBits |= Nodes.variableBits(term);
      return;
    }
    applicationBits |= Nodes.variableBits(term);
    // The binding that closes a cycle both mentions a bound variable and is mentioned by one.
    if ((Nodes.variableBits(term) & domainBits) != 0
        && (Nodes.variableBits(variable) & (applicationBits | aliasBits)) != 0
        && !mayBeCyclic) {
      mayBeCyclic =
          bindings.size() > MOST_FOLLOWED
              || (reachableBits(term) & Nodes.variableBits(variable)) != 0;
    }
  }

  /** The bits of every variable that the term can lead to through the bindings. */
  private int reachableBits(Term<O> term) {
    int reached = Nodes.variableBits(term);
    int before;
    do {
      before = reached;
      for (int i = 0; i < bindings.size(); i++) {
        reached |=
            (Nodes.variableBits(bindings.key(i)) & reached) == 0
                ? 0
                : Nodes.variableBits(bindings.value(i));
      }
    } while (reached != before);
    return reached;
  }

  /** Whether the bindings describe finite terms. Ends the engine's use. */
  public boolean isAcyclic() {
    return !mayBeCyclic || BackSubstitution.close(bindings, domainBits);
  }

  /** Makes the bindings idempotent, and returns false if they are cyclic. Ends the solving. */
  public boolean finish() {
    if ((domainBits & applicationBits) != 0 && !BackSubstitution.close(bindings, domainBits)) {
      return false;
    }
    if ((domainBits & aliasBits) != 0) {
      closeAliases();
    }
    return true;
  }

  public NodeMap<O, Term<O>> bindings() {
    return bindings;
  }

  public int domainBits() {
    return domainBits;
  }

  /**
   * An alias can only name a variable that was bound later, so going backwards one step will do.
   */
  private void closeAliases() {
    for (int i = bindings.size() - 1; i >= 0; i--) {
      Term<O> target = bindings.value(i) instanceof Var<O> alias ? bindings.get(alias) : null;
      if (target != null) {
        bindings.setValue(i, target);
      }
    }
  }

  /** A pair that has yet to be equated. */
  private record Pending<O>(Term<O> left, Term<O> right, @Nullable Pending<O> below) {}
}
