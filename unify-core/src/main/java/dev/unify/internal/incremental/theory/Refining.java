package dev.unify.internal.incremental.theory;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.incremental.equate.TheoryHooks;
import dev.unify.internal.incremental.level.Unbound;
import dev.unify.internal.incremental.occurs.OccursCheck;
import dev.unify.internal.incremental.state.Bindings;
import java.util.Map;

/**
 * The occurs check under equalities, for a value in which a rigid variable seems to escape. Only
 * rigid variables lie behind a refined one, so the plain walk misses no cycle of a flexible one.
 */
final class Refining<O> extends Rewrite<O> {
  private final TheoryRunner<O> runner;
  private final Bindings<O> bindings;
  private final OccursCheck<O> occursCheck;
  private final Var<O> variable;
  private final Unbound<O> limit;

  Refining(TheoryRunner<O> runner, Var<O> variable) {
    super(true);
    this.runner = runner;
    this.bindings = runner.bindings;
    this.occursCheck = runner.occursCheck;
    this.variable = variable;
    this.limit = bindings.unbound(variable);
  }

  /** Refine: checks the value again, with each deeper refined variable replaced. */
  TheoryHooks.Recheck<O> recheck(Term<O> written, long beforeCheck) {
    bindings.undoTo(beforeCheck);
    Term<O> replaced = run(written);
    Map<Var<O>, Term<O>> cycles = cycles();
    Term<O> value =
        cycles.isEmpty()
            ? replaced
            : occursCheck.withOwnCycles(replaced, cycles, Rewrite::replacing);
    long start = bindings.mark();
    occursCheck.admits(variable, limit, value);
    TheoryHooks.Recheck<O> plain =
        new TheoryHooks.Recheck<>(value, occursCheck.foundCycle, occursCheck.escaping);
    TheoryHooks.Recheck<O> expanded = AliasCheck.run(runner, variable, value, start);
    return expanded == null ? plain : expanded;
  }

  @Override
  protected Term<O> view(Var<O> part) {
    return bindings.isBound(part) && bindings.unbound(part).level <= limit.level
        ? part
        : bindings.findWithin(part, limit.level);
  }

  @Override
  protected boolean enters(App<O> app) {
    return occursCheck.mayReachBeyond(app, limit.level);
  }
}
