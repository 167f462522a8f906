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

  T unary(Op op, T part);

  T binary(Op op, T left, T right);

  /** Throws if the two disagree. */
  void unify(T left, T right);

  <R> R inLevel(Supplier<R> body);

  S generalize(T type);

  T instantiate(S scheme);

  /** The type of a record's field. */
  default T field(Op label, T record) {
    T type = fresh();
    unify(record, unary(Op.RECORD, binary(label, type, fresh())));
    return type;
  }

  /** Puts a class on a new variable. */
  void require(Op typeClass, T variable);

  /** Called after each top-level definition. */
  default void endDefinition() {}

  /** A variable stands inside each of its classes. */
  Term<Op> asTerm(S scheme);
}
