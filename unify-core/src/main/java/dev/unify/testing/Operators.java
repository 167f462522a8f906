package dev.unify.testing;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import dev.unify.Signature;
import dev.unify.Term;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The operators that a generator draws from. */
final class Operators<O> {
  final List<O> all;
  final List<O> withArguments;
  private final ToIntFunction<? super O> arity;

  Operators(List<O> operators, ToIntFunction<? super O> arity) {
    this.all = ImmutableSet.copyOf(operators).asList();
    this.withArguments = all.stream().filter(op -> arity.applyAsInt(op) > 0).toList();
    this.arity = arity;
    checkArgument(
        all.size() >= 2 && !withArguments.isEmpty(),
        "need two different operators, one of which takes arguments, but got %s",
        operators);
  }

  int arity(O op) {
    return arity.applyAsInt(op);
  }

  /** Applies the operator to what the function gives for each position, in order. */
  Term<O> app(O op, IntFunction<Term<O>> argument) {
    return Signature.<O>of(arity)
        .app(op, IntStream.range(0, arity(op)).mapToObj(argument).toList());
  }
}
