package dev.unify.internal.explain;

import static java.util.Objects.requireNonNull;

import dev.unify.Equation;
import dev.unify.Var;
import dev.unify.internal.batch.BatchEngine;
import dev.unify.internal.incremental.Refutation;
import dev.unify.internal.incremental.Store;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.equate.Mismatch;
import dev.unify.internal.incremental.state.Bindings;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns a failure of {@code Unifier} into the one that a solver would have had, in near-linear
 * time.
 *
 * <p>A solver checks each binding for a cycle, which can be quadratic. So here its loop runs with
 * no check, and the first binding that closes a cycle is found afterwards, by bisection.
 */
final class Diagnosis<O> {
  /**
   * To {@code Unifier}, a constraint or an equality out of a solver's conflict is an equation like
   * any other. This is the origin of the plain one that is solved in its place.
   */
  private record Written<O>(Equation<O> equation) {}

  private final Store<O> store = Store.forReplay(null);
  private final Bindings<O> bindings = store.bindings;

  /** The equation at which the run stopped, and how many bindings came before it. */
  private @Nullable Equation<O> last;

  private int earlierCount;

  private Diagnosis() {}

  /** The caller's own equation for one that was solved here. */
  @SuppressWarnings("unchecked") // It stands in for an equation over the same operators.
  static <O> Equation<O> asWritten(Equation<O> solved) {
    return solved.origin(Written.class).map(each -> (Equation<O>) each.equation).orElse(solved);
  }

  /** The equations must have no solution. */
  static <O> Refutation<O> of(List<Equation<O>> equations) {
    Diagnosis<O> run = new Diagnosis<>();
    Mismatch<O> clash = run.solve(equations, variable -> false);
    int sound = run.longestAcyclicPrefix();
    if (clash != null && sound >= run.earlierCount) { // A clash outranks its own equation's cycle.
      return run.refutation(clash.showing(sound));
    }
    Var<O> closing = run.bindings.trail.variableAt(sound);
    run = new Diagnosis<>();
    return run.refutation(requireNonNull(run.solve(equations, closing::equals)));
  }

  private @Nullable Mismatch<O> solve(List<Equation<O>> equations, Predicate<Var<O>> stopsAt) {
    store.equator.stopsAt = stopsAt;
    bindings.noteCycle();
    for (Equation<O> equation : equations) {
      last =
          equation.isAssumption() || equation.isConstraint()
              ? Equation.of(equation.left(), equation.right()).withOrigin(new Written<>(equation))
              : equation;
      earlierCount = bindings.count();
      Mismatch<O> mismatch = store.add(last, null);
      if (mismatch != null) {
        return mismatch;
      }
    }
    return null;
  }

  private Refutation<O> refutation(Mismatch<O> mismatch) {
    Request<O> failing = new Request<>(requireNonNull(last), null, bindings.tick(), null);
    return new Refutation<>(failing, mismatch, false, null, bindings.past(), earlierCount);
  }

  /** Gallops back from the end, where a cycle is most often closed, and then bisects. */
  private int longestAcyclicPrefix() {
    int acyclic = 0;
    int cyclic = bindings.count() + 1;
    for (long stride = 1; cyclic - acyclic > 1; stride *= 2) {
      int length = (int) Math.max(cyclic - stride, (acyclic + cyclic) >>> 1);
      if (isAcyclic(length)) {
        acyclic = length;
      } else {
        cyclic = length;
      }
    }
    return acyclic;
  }

  private boolean isAcyclic(int length) {
    BatchEngine<O> engine = new BatchEngine<>();
    engine.expectBindings(length);
    for (int i = 0; i < length; i++) {
      Var<O> variable = bindings.trail.variableAt(i);
      engine.bind(variable, requireNonNull(bindings.valueOf(variable)));
    }
    return engine.isAcyclic();
  }
}
