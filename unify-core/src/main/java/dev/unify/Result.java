package dev.unify;

import static java.util.Objects.requireNonNull;

import java.util.NoSuchElementException;

/**
 * What {@link Unifier} answers: {@link Finished} with the solution, or {@link NoSolution} with the
 * reason that there is none.
 *
 * <pre>{@code
 * Result<String> result = Unifier.unify(TermParser.equations("f(X) = g(X)"));
 * if (result instanceof Result.NoSolution<String> none) {
 *   System.out.println(none.failure().message()); // prints cannot unify f(X) with g(X)
 * }
 * }</pre>
 *
 * @param <O> the type of operators
 */
public sealed interface Result<O> {
  /** Returns the result that holds this solution. */
  static <O> Result<O> finished(Substitution<O> substitution) {
    return new Finished<>(substitution);
  }

  /** Returns the result that holds this failure. */
  static <O> Result<O> noSolution(Failure<O> failure) {
    return new NoSolution<>(failure);
  }

  /** Returns whether the equations have a solution. */
  default boolean isFinished() {
    return this instanceof Finished<O>;
  }

  /**
   * Returns the solution. Use this where a failure would be a bug in your own code.
   *
   * @throws NoSuchElementException with the failure's message, if there is none
   */
  default Substitution<O> orElseThrow() {
    if (this instanceof NoSolution<O> none) {
      throw new NoSuchElementException(none.failure().message());
    }
    return ((Finished<O>) this).substitution();
  }

  /**
   * The equations have a solution.
   *
   * @param substitution their most general unifier
   */
  record Finished<O>(Substitution<O> substitution) implements Result<O> {
    /** Throws if a component is null. */
    public Finished {
      requireNonNull(substitution, "substitution");
    }
  }

  /**
   * The equations have no solution.
   *
   * @param failure why not
   */
  record NoSolution<O>(Failure<O> failure) implements Result<O> {
    /** Throws if a component is null. */
    public NoSolution {
      requireNonNull(failure, "failure");
    }
  }
}
