package dev.unify;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.unify.internal.batch.BatchEngine;
import dev.unify.internal.graph.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves a list of equations at once. It finds the values for their variables that make the two
 * sides of each equation equal. A type checker that finds its equations one at a time wants {@link
 * Solver} instead.
 *
 * <pre>{@code
 * Result<String> result = Unifier.unify(TermParser.equations("f(X, g(Y)) = f(a, g(X))"));
 * System.out.println(result.orElseThrow()); // prints {X = a, Y = a}
 * }</pre>
 *
 * <p>The solution is a <i>most general unifier</i>: every other solution is an instance of it. No
 * variable that it binds occurs in its terms, so one {@link Substitution#apply} is enough. The
 * occurs check is always on, so {@code X = f(X)} has no solution.
 *
 * <p>The solution is exactly the map that the Martelli-Montanari rules give when they work left to
 * right and depth first, and when {@code x = y} binds {@code x}. It lists its variables in the
 * order in which they were bound.
 *
 * <p>Every method is pure and thread-safe. For n distinct nodes and arguments in its input, a
 * method costs O(n log n) at worst, and O(n) in practice.
 */
public final class Unifier {
  private Unifier() {}

  /**
   * Returns the most general solution of all the equations together, or the reason that there is
   * none. The iterable is read once.
   */
  @CheckReturnValue
  public static <O> Result<O> unify(Iterable<Equation<O>> equations) {
    // A failure is explained later, when the caller's own collection may have changed.
    List<Equation<O>> all = ImmutableList.copyOf(equations);
    BatchEngine<O> engine = new BatchEngine<>();
    engine.expectBindings(all.size());
    for (int i = 0; i < all.size(); i++) {
      if (!engine.equate(all.get(i).left(), all.get(i).right())) {
        return Result.noSolution(Failure.of(all));
      }
    }
    return engine.finish() ? finished(engine) : Result.noSolution(Failure.of(all));
  }

  /**
   * Returns the most general solution of {@code left = right}, or the reason that there is none.
   */
  @CheckReturnValue
  public static <O> Result<O> unify(Term<O> left, Term<O> right) {
    BatchEngine<O> engine = equated(left, right);
    return engine != null && engine.finish()
        ? finished(engine)
        : Result.noSolution(Failure.of(List.of(Equation.of(left, right))));
  }

  /**
   * Returns whether {@code left = right} has a solution. Use this to filter candidates, since it is
   * cheaper than {@link #unify(Term, Term)}. A clash at the root allocates nothing.
   */
  @CheckReturnValue
  public static <O> boolean unifiable(Term<O> left, Term<O> right) {
    BatchEngine<O> engine = equated(left, right);
    return engine != null && engine.isAcyclic();
  }

  /** An engine that has made the two equal, or null after a clash. */
  private static <O> @Nullable BatchEngine<O> equated(Term<O> left, Term<O> right) {
    requireNonNull(left, "left");
    requireNonNull(right, "right");
    if (left instanceof App<O> leftApp
        && right instanceof App<O> rightApp
        && !Nodes.sameHead(leftApp, rightApp)) {
      return null;
    }
    BatchEngine<O> engine = new BatchEngine<>();
    return engine.equate(left, right) ? engine : null;
  }

  private static <O> Result<O> finished(BatchEngine<O> engine) {
    return Result.finished(new Substitution<>(engine.bindings(), engine.domainBits()));
  }
}
