package dev.unify.cost;

import dev.unify.Term;
import dev.unify.Var;
import java.util.function.IntFunction;

/** The ways in which a term is large. Each has a few times n distinct nodes. */
enum Shape {
  DEEP,
  WIDE,
  /** Written out, it has 2^n leaves. */
  SHARED,
  /** The same from two equal copies of each layer, so that identity tells nothing. */
  COPIED,
  /** Many equal copies of one small term. */
  WIDE_AND_COPIED;

  /** Some shapes ask for n leaves, and the others for one. */
  Term<Op> of(int n, IntFunction<? extends Term<Op>> leaf) {
    Term<Op> term = leaf.apply(0);
    Term<Op> copy = term;
    if (this == WIDE || this == WIDE_AND_COPIED) {
      Term<Op> first = term;
      return Op.SIG.app(
          new Op("w"),
          Op.<Term<Op>>many(n, i -> this == WIDE ? leaf.apply(i) : Op.app("g", first)));
    }
    for (int i = 1; i < n; i++) {
      Term<Op> next =
          Op.app("f", term, this == DEEP ? leaf.apply(i) : this == SHARED ? term : copy);
      copy = Op.app("f", copy, term);
      term = next;
    }
    return term;
  }

  Term<Op> open(int n) {
    return of(n, i -> Var.named("X" + i));
  }

  Term<Op> ground(int n) {
    return of(n, i -> Op.app("a"));
  }
}
