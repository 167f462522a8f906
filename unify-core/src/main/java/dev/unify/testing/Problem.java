package dev.unify.testing;

import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Substitution;
import java.util.List;

/**
 * Equations to test a unifier on, with their verdict. {@link Generators} builds them in such a way
 * that the verdict is known without solving them. You can also make one by hand, and pass it to
 * {@link Laws}.
 *
 * @param <O> the type of operators
 */
public sealed interface Problem<O> {
  /** Returns the equations. */
  List<Equation<O>> equations();

  /**
   * Equations with a solution.
   *
   * @param equations the equations
   * @param unifier one solution, not always the most general
   */
  record Solvable<O>(List<Equation<O>> equations, Substitution<O> unifier) implements Problem<O> {
    /** Copies the list, so you may change yours afterwards. */
    public Solvable {
      equations = List.copyOf(equations);
    }
  }

  /**
   * Equations without a solution.
   *
   * @param equations the equations
   * @param kind the way in which they fail
   */
  record Unsolvable<O>(List<Equation<O>> equations, Failure.Kind kind) implements Problem<O> {
    /** Copies the list, so you may change yours afterwards. */
    public Unsolvable {
      equations = List.copyOf(equations);
    }
  }
}
