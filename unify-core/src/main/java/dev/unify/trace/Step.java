package dev.unify.trace;

import com.google.common.collect.ImmutableList;
import dev.unify.Equation;
import dev.unify.Substitution;
import java.util.List;

/**
 * One line of a {@link Trace}: a rule, the equation that it was used on, and what remains to be
 * solved.
 *
 * @param rule the rule
 * @param equation the equation that it was used on
 * @param goal the equations that remain; after a rule that fails, those that were not looked at
 * @param binding the one binding that {@link Rule#ELIMINATE} made, and empty for any other rule
 * @param <O> the type of operators
 */
public record Step<O>(
    Rule rule, Equation<O> equation, List<Equation<O>> goal, Substitution<O> binding) {
  /** Copies the goal, so you may change your list afterwards. */
  public Step {
    goal = ImmutableList.copyOf(goal);
  }
}
