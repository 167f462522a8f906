package dev.unify.internal.graph;

import com.google.common.base.Equivalence;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Structural equality. One instance remembers what it has compared, until it finds a difference. So
 * many terms that share their parts, or many keys that it {@linkplain #wrap wraps}, are compared at
 * the cost of one.
 */
public final class Equality extends Equivalence<Term<?>> {
  private final Deque<Term<?>> pending = new ArrayDeque<>(0);
  private int freeSteps = Merges.FREE_STEPS;
  private @Nullable Merges merges;

  @SuppressWarnings("ReferenceEquality") // A shortcut.
  public static boolean holds(Term<?> left, Term<?> right) {
    if (left instanceof Var<?> variable) {
      return Nodes.same(variable, right);
    }
    return left == right
        || (Nodes.hash(left) == Nodes.hash(right) && new Equality().equivalent(left, right));
  }

  @Override
  protected boolean doEquivalent(Term<?> left, Term<?> right) {
    boolean equal = compareHeads(left, right);
    while (equal && !pending.isEmpty()) {
      equal = compareHeads(pending.pop(), pending.pop());
    }
    if (!equal) {
      pending.clear();
      merges = null;
    }
    return equal;
  }

  @Override
  protected int doHash(Term<?> term) {
    return Nodes.hash(term);
  }

  @SuppressWarnings("ReferenceEquality") // A shortcut.
  private boolean compareHeads(Term<?> left, Term<?> right) {
    if (left instanceof Var<?> variable) {
      return Nodes.same(variable, right);
    }
    App<?> app = (App<?>) left;
    if (!(right instanceof App<?> other) || !Nodes.sameHead(app, other)) {
      return false;
    }
    if (app != other && app.arity() > 0 && !alreadyCompared(app, other)) {
      for (int i = app.arity() - 1; i >= 0; i--) {
        if (app.arg(i) != other.arg(i)) {
          pending.push(other.arg(i));
          pending.push(app.arg(i));
        }
      }
    }
    return true;
  }

  private boolean alreadyCompared(App<?> left, App<?> right) {
    if (freeSteps > 0) {
      freeSteps -= left.arity();
      return false;
    }
    merges = merges == null ? new Merges() : merges;
    return merges.skips(left, right, false);
  }
}
