package dev.unify.trace;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shows the textbook algorithm at work, one {@link Rule} at a time. Use it to teach unification, or
 * as a simple reference in tests.
 *
 * <pre>{@code
 * for (Step<String> step : Trace.of(TermParser.equations("f(a) = f(X)"))) {
 *   System.out.println(step.rule() + " leaves " + step.goal());
 * }
 * // prints DECOMPOSE leaves [a = X]
 * // prints SWAP leaves [X = a]
 * // prints ELIMINATE leaves []
 * }</pre>
 *
 * <p>To get answers, use {@link Unifier}. A trace substitutes eagerly, and takes a shared term
 * apart as a tree, so it may have exponentially many steps.
 *
 * <p>Each step is computed when you ask for it, in time linear in the distinct nodes of each
 * remaining equation. An equation passes its origin on to the equations that it becomes.
 *
 * <p>The trace stops at the first rule that fails. That rule may be the occurs check where {@link
 * dev.unify.Failure#kind()} is a clash, since the kind looks at the whole equation.
 *
 * @param <O> the type of operators
 */
public final class Trace<O> implements Iterable<Step<O>> {
  private final List<Equation<O>> equations;

  private Trace(List<Equation<O>> equations) {
    this.equations = equations;
  }

  /** Returns the trace for these equations. It copies them, and takes no step until you iterate. */
  public static <O> Trace<O> of(Iterable<Equation<O>> equations) {
    return new Trace<>(ImmutableList.copyOf(equations));
  }

  @Override
  public Iterator<Step<O>> iterator() {
    return new AbstractIterator<>() {
      private List<Equation<O>> goal = equations;

      @Override
      protected @Nullable Step<O> computeNext() {
        if (goal.isEmpty()) {
          return endOfData();
        }
        Step<O> step = step(goal.get(0), goal.subList(1, goal.size()));
        goal = step.rule().fails() ? List.of() : step.goal();
        return step;
      }
    };
  }

  /**
   * Runs the trace to its end, and returns the solution that its bindings make up. That is the same
   * solution as {@link Unifier} gives. It is empty if a rule fails.
   */
  public Optional<Substitution<O>> solution() {
    Substitution<O> solution = Substitution.empty();
    for (Step<O> step : this) {
      if (step.rule().fails()) {
        return Optional.empty();
      }
      if (step.rule() == Rule.ELIMINATE) {
        solution = solution.andThen(step.binding());
      }
    }
    return Optional.of(solution);
  }

  private static <O> Step<O> step(Equation<O> first, List<Equation<O>> rest) {
    Term<O> left = first.left();
    Term<O> right = first.right();
    Substitution<O> none = Substitution.empty();
    if (left instanceof Var<O> && left.equals(right)) {
      return new Step<>(Rule.DELETE, first, rest, none);
    }
    if (left instanceof Var<O> variable && !variable.isRigid()) {
      if (right.variables().contains(variable)) {
        return new Step<>(Rule.OCCURS_CHECK, first, rest, none);
      }
      Substitution<O> binding = Substitution.of(Map.of(variable, right));
      List<Equation<O>> goal =
          Lists.transform(rest, e -> derived(e, binding.apply(e.left()), binding.apply(e.right())));
      return new Step<>(Rule.ELIMINATE, first, goal, binding);
    }
    List<Equation<O>> goal = new ArrayList<>();
    if (right instanceof Var<O> variable && !variable.isRigid()) {
      goal.add(derived(first, right, left));
      goal.addAll(rest);
      return new Step<>(Rule.SWAP, first, goal, none);
    }
    if (left instanceof App<O> f
        && right instanceof App<O> g
        && f.op().equals(g.op())
        && f.arity() == g.arity()) {
      for (int i = 0; i < f.arity(); i++) {
        goal.add(derived(first, f.arg(i), g.arg(i)));
      }
      goal.addAll(rest);
      return new Step<>(Rule.DECOMPOSE, first, goal, none);
    }
    return new Step<>(Rule.CLASH, first, rest, none);
  }

  private static <O> Equation<O> derived(Equation<O> source, Term<O> left, Term<O> right) {
    Equation<O> equation = Equation.of(left, right);
    return source.origin(Object.class).map(equation::withOrigin).orElse(equation);
  }
}
