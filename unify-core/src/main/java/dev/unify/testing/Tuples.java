package dev.unify.testing;

import com.google.common.collect.ImmutableList;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.Var;
import java.util.Set;

/** Treats several terms as one, so that an operation walks what they share once. */
final class Tuples {
  private static final Object TUPLE = new Object();

  private Tuples() {}

  /** The result's operator is not a real {@code O}, so it must never reach a caller's code. */
  @SuppressWarnings("unchecked") // Operators are only ever compared with equals.
  static <O> Term<O> of(Iterable<? extends Term<O>> terms) {
    return Signature.<O>variadic().app((O) TUPLE, ImmutableList.copyOf(terms));
  }

  static <O> Set<Var<O>> variables(Iterable<? extends Term<O>> terms) {
    return Tuples.<O>of(terms).variables();
  }
}
