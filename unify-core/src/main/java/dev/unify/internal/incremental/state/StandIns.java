package dev.unify.internal.incremental.state;

import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.incremental.level.Unbound;
import org.jspecify.annotations.Nullable;

/**
 * Shows variables to a theory as what they count as for now, since it knows them only by {@link
 * Var#isRigid}. During one call of {@code tryIn} a quantified variable has a rigid stand-in, and
 * while one equality is solved a rigid variable has a flexible one. A stand-in is made when its
 * variable is first met, so the others cost nothing.
 *
 * <p>Invariant: a stand-in is bound to its variable for good, as by a forgotten binding. So
 * whatever a theory hands back resolves to the caller's own variable.
 */
public final class StandIns<O> {
  /** For {@code tryIn}, the number of the question's scope. */
  public final int scope;

  private final Bindings<O> bindings;
  private final NodeMap<O, Var<O>> byVariable = new NodeMap<>();

  /** A failure keeps these, so that its replay has the same variables rigid. */
  Chain<Var<O>> made = Chain.empty();

  public StandIns(Bindings<O> bindings, int scope) {
    this.bindings = bindings;
    this.scope = scope;
  }

  /** Null if the variable, which is not bound, is flexible here or rigid anyway. */
  @Nullable Var<O> of(Var<O> variable) {
    Unbound<O> state = bindings.unbound(variable);
    return state.quantifiedAfter < scope ? null : standIn(variable, state, true);
  }

  /** Its level bounds nothing, since the variable's may change with each trial. */
  Var<O> flexible(Var<O> variable) {
    return standIn(variable, bindings.deepest().state, false);
  }

  private Var<O> standIn(Var<O> variable, Unbound<O> state, boolean isRigid) {
    Var<O> standIn = byVariable.get(variable);
    if (standIn == null) {
      standIn = bindings.newVariable(Nodes.label(variable), state, isRigid);
      Nodes.setState(standIn, new Binding<>(standIn, variable, state, 0, 0));
      Nodes.setValue(standIn, variable);
      byVariable.add(variable, standIn);
      made = made.plus(standIn);
    }
    return standIn;
  }
}
