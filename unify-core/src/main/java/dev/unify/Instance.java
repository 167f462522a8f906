package dev.unify;

import dev.unify.internal.incremental.scheme.Quantified;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One use of a scheme, with what a code generator needs. Resolve its terms once checking is done.
 *
 * @param <O> the type of operators
 */
public final class Instance<O> {
  private final Quantified.Copy<O> copy;
  private final Outcome<O> outcome;

  Instance(Quantified.Copy<O> copy, Outcome<O> outcome) {
    this.copy = copy;
    this.outcome = outcome;
  }

  /** Returns the copy of the scheme's body. */
  public Term<O> term() {
    return copy.body();
  }

  /** Returns the new variable for each of {@link Scheme#variables()}, in that order. */
  public List<Term<O>> typeArguments() {
    return copy.typeArguments();
  }

  /** Returns the copy of each of {@link Scheme#constraints()}, in that order. */
  public List<Term<O>> constraints() {
    return IntStream.range(0, copy.scheme().constraints().size())
        .mapToObj(copy::constraint)
        .toList();
  }

  /** Returns whether the constraints could be added. If not, none of them was. */
  public Outcome<O> outcome() {
    return outcome;
  }
}
