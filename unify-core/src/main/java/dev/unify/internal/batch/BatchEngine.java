package dev.unify.internal.batch;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;

/**
 * The engine for one whole problem. Nothing is ever undone, so a binding is one entry in a table,
 * and cycles are looked for once, at the end.
 */
public final class BatchEngine<O> extends Engine<O> {
  /** Up to this many bindings, following variable bits is cheaper than walking the terms. */
  private static final int MOST_FOLLOWED = 8;

  /** A union-find forest whose roots are applications and unbound variables. */
  private final NodeMap<O, Term<O>> bindings = new NodeMap<>();

  // The variable bits of what is bound, and of the applications and variables it is bound to.
  private long domainBits;
  private long applicationBits;
  private long aliasBits;

  private boolean mayBeCyclic;

  public void expectBindings(int count) {
    bindings.reserve(count);
  }

  @Override
  public Term<O> find(Term<O> term) {
    int child = NodeMap.ABSENT;
    while ((Nodes.variableBits(term) & domainBits) != 0 && term instanceof Var<O>) {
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

  @Override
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
  private long reachableBits(Term<O> term) {
    long reached = Nodes.variableBits(term);
    long before;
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
  @CanIgnoreReturnValue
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

  public long domainBits() {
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
}
