package dev.unify.testing;

import static com.google.common.base.Preconditions.checkArgument;

import dev.unify.Signature;
import dev.unify.Term;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The operators that a generator draws from, each with a number of arguments. */
final class Operators<O> {
  /** One operator at one arity. Two different symbols clash. */
  record Symbol<O>(O op, int arity) {
    /** Applies the operator to what the function gives for each position, in order. */
    Term<O> app(IntFunction<Term<O>> argument) {
      return Signature.<O>variadic().app(op, IntStream.range(0, arity).mapToObj(argument).toList());
    }
  }

  final List<Symbol<O>> all;
  final List<Symbol<O>> withArguments;

  private Operators(Stream<Symbol<O>> symbols) {
    this.all = symbols.distinct().toList();
    this.withArguments = all.stream().filter(symbol -> symbol.arity() > 0).toList();
  }

  static <O> Operators<O> of(List<O> operators, ToIntFunction<? super O> arity) {
    Operators<O> made =
        new Operators<>(
            List.copyOf(operators).stream().map(op -> new Symbol<>(op, arity.applyAsInt(op))));
    checkArgument(
        made.all.size() >= 2 && !made.withArguments.isEmpty(),
        "need two different operators, one of which takes arguments, but got %s",
        operators);
    return made;
  }

  /**
   * Adds each operator with one argument more and one fewer. They come last, so shrinking drops
   * them.
   */
  Operators<O> withMixedArities() {
    Stream<Symbol<O>> others =
        all.stream()
            .flatMap(
                symbol ->
                    Stream.of(symbol.arity() + 1, symbol.arity() - 1)
                        .filter(arity -> arity >= 0)
                        .map(arity -> new Symbol<>(symbol.op(), arity)));
    return new Operators<>(Stream.concat(all.stream(), others));
  }
}
