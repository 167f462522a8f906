package dev.unify.internal.incremental.equate;

import dev.unify.Term;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Why a call failed, waiting for its terms to be resolved and printed.
 *
 * @param sentence makes the message from the text of each term
 * @param data makes what {@code Failure.reason} gives, from a function that resolves a term
 */
public record Reason<O>(
    List<Term<O>> terms,
    Function<List<String>, String> sentence,
    @Nullable Function<UnaryOperator<Term<O>>, ?> data)
    implements Wish<O> {
  public Reason(List<Term<O>> terms, Function<List<String>, String> sentence) {
    this(terms, sentence, null);
  }
}
