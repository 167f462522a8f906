package dev.unify.internal.incremental.theory;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.incremental.cause.Equalities;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.cause.Scope;
import dev.unify.internal.incremental.equate.Equator;
import dev.unify.internal.incremental.equate.Mismatch;
import dev.unify.internal.incremental.state.Bindings;
import dev.unify.internal.incremental.state.StandIns;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Assumes one equality, such as the {@code a = int} of a case branch. These rules keep it from
 * reaching any other part of the program. The code cites them by name.
 *
 * <pre>
 * rule    says                                                            where
 * Learn   An equality is solved as if its rigid variables were flexible,  here, Equator
 *         the deeper of two first. Each that is bound is then refined.
 * Refine  In its scope, a refined variable is an alias for its value.     Aliases, AliasCheck
 *         A binding has the deeper ones replaced, so that none escapes.
 * Touch   Once a level refines an outer rigid variable, an equation       Equator,
 *         asked in it waits rather than bind an outer flexible one.       WaitingEquations
 * Try     Nothing waits in a trial. There a variable that Touch protects  Trials, OccursCheck
 *         may take any term.
 * Forget  What is remembered under an equality, or while part of an       Repeats, Answers,
 *         equation waits, is not used in another scope.                   TheoryCall
 * </pre>
 */
public final class Learning<O> extends Rewrite<O> {
  private final TheoryRunner<O> runner;
  private final Bindings<O> bindings;

  /** The rigid variable that takes the place of each one that a theory made. */
  private final Map<Var<O>, Var<O>> hidden = new HashMap<>();

  /** The scope before the equality, and once that is solved the scope after it. */
  public Scope<O> scope;

  public Learning(TheoryRunner<O> runner, Scope<O> scope) {
    super(runner.bindings.mayBeCyclic);
    this.runner = runner;
    this.bindings = runner.bindings;
    this.scope = scope;
  }

  /** Returns null on success. After a failure, the caller must undo to an earlier mark. */
  public @Nullable Mismatch<O> solve(Equation<O> sides, Request<O> request) {
    long start = bindings.mark();
    if (bindings.equalities != null && !hasRefinedVariable(sides)) {
      bindings.equalities = null; // They are out of reach, so no binding need search through them.
    }
    bindings.learning = new StandIns<>(bindings, 0);
    try {
      Mismatch<O> mismatch = new Equator<>(runner.occursCheck, runner).add(sides, request, null);
      if (mismatch != null) {
        return mismatch;
      }
    } finally {
      bindings.learning = null;
      bindings.equalities = scope.equalities();
    }
    Map<Var<O>, Term<O>> learned = new LinkedHashMap<>();
    for (int i = Bindings.countAt(start); i < bindings.count(); i++) {
      Var<O> variable = bindings.trail.variableAt(i);
      learned.put(variable, requireNonNull(bindings.valueOf(variable)));
    }
    bindings.undoTo(start); // That also drops the constraints that the theory added.
    if (!learned.isEmpty()) {
      refine(learned, request);
    }
    return null;
  }

  private boolean hasRefinedVariable(Equation<O> sides) {
    return Iterables.any(
        runner.variablesIn(List.of(sides.left(), sides.right())),
        x -> bindings.refinementOf(x) != null);
  }

  private void refine(Map<Var<O>, Term<O>> learned, Request<O> request) {
    Map<Var<O>, Term<O>> values = new LinkedHashMap<>();
    int depth = scope.level().depth;
    int fence = scope.fence();
    for (Map.Entry<Var<O>, Term<O>> binding : learned.entrySet()) {
      Var<O> variable = (Var<O>) leaf(binding.getKey());
      values.put(variable, run(binding.getValue()));
      fence = bindings.unbound(variable).level < depth ? depth : fence;
    }
    Equalities<O> all = Equalities.of(scope.equalities(), values, fence);
    scope = runner.assumed.refined(scope, request, all, values.keySet());
  }

  @Override
  protected Term<O> view(Var<O> variable) {
    return bindings.find(variable);
  }

  @Override
  protected Term<O> leaf(Term<O> term) {
    return term instanceof Var<O> x && !bindings.isRigid(x)
        ? hidden.computeIfAbsent(x, this::newRigid)
        : term;
  }

  private Var<O> newRigid(Var<O> made) {
    return bindings.newVariable(Nodes.label(made), bindings.stateAt(scope.level()), true);
  }
}
