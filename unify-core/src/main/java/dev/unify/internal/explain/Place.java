package dev.unify.internal.explain;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Supplier;
import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.internal.explain.Detours.Step;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Rewrite;
import java.util.List;
import java.util.function.Function;

/**
 * Where in an equation it fails, with what was known substituted in. Thread-safe.
 *
 * @param wholes the two whole sides. Until they are built, this leads to the solver's history.
 */
public record Place<O>(
    Term<O> left, Term<O> right, List<Integer> path, Supplier<Equation<O>> wholes) {
  /**
   * @param lock guards the rewrite, and whatever that reads
   */
  static <O> Place<O> of(List<Step<O>> steps, Equation<O> pair, Rewrite<O> known, Object lock) {
    Term<O> left = known.run(pair.left());
    Term<O> right = known.run(pair.right());
    Supplier<Equation<O>> wholes =
        () -> {
          synchronized (lock) {
            return Equation.of(
                whole(left, steps, Step::left, known), whole(right, steps, Step::right, known));
          }
        };
    return new Place<>(
        left, right, steps.stream().map(Step::index).toList(), Suppliers.memoize(wholes));
  }

  public Equation<O> whole() {
    return requireNonNull(wholes.get());
  }

  /** Built from the part upwards, so the path can be followed even through a binding not shown. */
  private static <O> Term<O> whole(
      Term<O> part, List<Step<O>> steps, Function<Step<O>, App<O>> side, Rewrite<O> known) {
    for (Step<O> step : Lists.reverse(steps)) {
      App<O> app = (App<O>) known.run(side.apply(step));
      Term<O>[] args = app.args().toArray(Nodes.newArray(app.arity()));
      args[step.index()] = part;
      part = Nodes.withArgs(app, args);
    }
    return part;
  }
}
