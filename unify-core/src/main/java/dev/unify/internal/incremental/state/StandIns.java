package dev.unify.internal.incremental.state;

import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.incremental.level.Unbound;
import org.jspecify.annotations.Nullable;

/**
 * The variables that count as rigid during one call of {@code tryIn}. A theory knows a rigid
 * variable only by {@link Var#isRigid}, so each is shown to it as a rigid stand-in. One is made
 * when its variable is first met, so the others cost nothing.
 *
 * <p>Invariant: a stand-in is bound to its variable for good, as by a forgotten binding. So
 * whatever a theory hands back resolves to the caller's own variable.
 */
public final class StandIns<O> {
  /** The number of the question's scope. */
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
    if (state.quantifiedAfter() < scope) {
      return null;
    }
    Var<O> standIn = byVariable.get(variable);
    if (standIn == null) {
      standIn = bindings.newVariable(Nodes.label(variable), state, true);
      Nodes.setState(standIn, new Binding<>(standIn, variable, state, 0, 0));
      byVariable.add(variable, standIn);
      made = made.plus(standIn);
    }
    return standIn;
  }
}
