package dev.unify;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.unify.internal.batch.BatchEngine;
import dev.unify.internal.graph.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves equations between first-order terms, with the occurs check.
 *
 * <p>The answer is the map that the Martelli-Montanari rules give when they work left to right and
 * depth first, and {@code x = y} binds {@code x}. It is a most general unifier, it is idempotent,
 * and it lists its variables in the order in which they were bound.
 *
 * <p>Every method is pure and thread-safe, and costs O(n log n) at worst, and in practice O(n), in
 * the distinct nodes and arguments of its input.
 */
public final class Unifier {
  private Unifier() {}

  /** Solves all the equations together. The iterable is read once. */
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

  /** Solves {@code left = right}. */
  @CheckReturnValue
  public static <O> Result<O> unify(Term<O> left, Term<O> right) {
    BatchEngine<O> engine = equated(left, right);
    return engine != null && engine.finish()
        ? finished(engine)
        : Result.noSolution(Failure.of(List.of(Equation.of(left, right))));
  }

  /**
   * Returns whether {@code left = right} has a solution. Cheaper than {@link #unify(Term, Term)}; a
   * clash at the root allocates nothing.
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
