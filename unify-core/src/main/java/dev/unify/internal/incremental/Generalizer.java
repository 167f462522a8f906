package dev.unify.internal.incremental;

import com.google.common.collect.ImmutableList;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One walk that turns a term into a scheme. It resolves what it enters, and enters only what may
 * hold a deeper variable. At the outermost level it resolves everything, so that the scheme needs
 * nothing more from this solver.
 */
final class Generalizer<O> extends Template.Builder<O> {
  /** Walking this many monomorphic nodes again is cheaper than indexing them. */
  private static final int MOST_WALKED_AGAIN = 64;

  private final Bindings<O> bindings;
  private final OccursCheck<O> occursCheck;
  private final Unbound<O> level;

  /** The deeper variables that are held, and that the scheme now shows to this level. */
  private Chain<Var<O>> held = Chain.empty();

  /** Each monomorphic node as it was met, and then as it was rebuilt. */
  private Chain<App<O>> monomorphic = Chain.empty();

  /** What watches the quantified variables, in the order in which those were met. */
  private @Nullable Deque<Watcher> watchers;

  /** The constraints that the scheme took. */
  Set<Obligation<O>> taken = Set.of();

  Generalizer(Bindings<O> bindings, OccursCheck<O> occursCheck, Unbound<O> level) {
    super(bindings.mayBeCyclic);
    this.bindings = bindings;
    this.occursCheck = occursCheck;
    this.level = level;
  }

  Quantified<O> quantify(Term<O> term) {
    Term<O> body = run(term);
    Map<Var<O>, Term<O>> cycles = cycles();
    if (watchers == null) {
      return Quantified.built(this, body, List.of(), cycles);
    }
    taken = new LinkedHashSet<>();
    Set<Term<O>> constraints = new LinkedHashSet<>();
    while (!watchers.isEmpty()) {
      takeConstraints(watchers, constraints);
      cycles = cycles();
    }
    return Quantified.built(this, body, List.copyOf(constraints), cycles);
  }

  /** A constraint may bring in more variables, and those more constraints. */
  @SuppressWarnings("unchecked") // A solver's constraints are all over its own operators.
  private void takeConstraints(Deque<Watcher> queue, Set<Term<O>> constraints) {
    for (Watcher watcher = queue.poll(); watcher != null; watcher = queue.poll()) {
      Obligation<O> obligation = (Obligation<O>) watcher;
      if (obligation.status != Obligation.Status.TAKEN_UP && taken.add(obligation)) {
        constraints.add(run(obligation.term));
      }
    }
  }

  /** Moves what was not quantified out to this level, which keeps the next walk out of it. */
  void lowerTheRest() {
    if (!held.isEmpty()) {
      held.forEach(variable -> occursCheck.lower(variable, level));
    }
    if (monomorphic.size() > 2 * MOST_WALKED_AGAIN) {
      List<App<O>> nodes = ImmutableList.copyOf(monomorphic);
      occursCheck.lowerLarge(nodes, level);
      for (int i = 1; level.level == 0 && i < nodes.size(); i += 2) {
        if (!nodes.get(i).isGround()) {
          occursCheck.index().markResolved(nodes.get(i));
        }
      }
    }
  }

  @Override
  protected Term<O> view(Var<O> variable) {
    return bindings.find(variable);
  }

  @Override
  protected boolean enters(App<O> app) {
    return !app.isGround() && !occursCheck.isKnownWithin(app, level.level, level.level == 0);
  }

  @Override
  protected boolean quantifies(Var<O> variable) {
    Unbound<O> state = bindings.unbound(variable);
    if (state.generalizationLevel <= level.level && state.level > level.level) {
      held = held.plus(variable);
    }
    if (state.generalizationLevel > level.level && state.watchers != null) {
      watchers = watchers == null ? new ArrayDeque<>() : watchers;
      watchers.addAll(state.watchers.toList());
    }
    return state.generalizationLevel > level.level;
  }

  @Override
  protected void onMonomorphic(App<O> original, App<O> rebuilt) {
    monomorphic = monomorphic.plus(original).plus(rebuilt);
  }
}
