package dev.unify.bench.workloads.checker;

import dev.unify.Term;
import java.util.function.Supplier;

/**
 * What the checker needs of a unifier.
 *
 * @param <T> types
 * @param <S> type schemes
 */
interface BackEnd<T, S> {
  T fresh();

  T constant(Op op);

  T list(T element);

  T binary(Op op, T left, T right);

  /** Throws if the two disagree. */
  void unify(T left, T right);

  <R> R inLevel(Supplier<R> body);

  S generalize(T type);

  T instantiate(S scheme);

  /** Called after each top-level definition. */
  default void endDefinition() {}

  Term<Op> asTerm(S scheme);
}
