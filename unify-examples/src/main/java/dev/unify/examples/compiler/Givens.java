package dev.unify.examples.compiler;

import com.google.common.collect.ImmutableList;
import dev.unify.Equation;
import dev.unify.Term;
import java.util.List;

/** What the patterns around a place have assumed, outermost first. Evidence needs both lists. */
record Givens(List<Term<Op>> constraints, List<Equation<Op>> equalities) {
  static final Givens NONE = new Givens(List.of(), List.of());

  Givens plus(List<Term<Op>> moreConstraints, List<Equation<Op>> moreEqualities) {
    return new Givens(joined(constraints, moreConstraints), joined(equalities, moreEqualities));
  }

  static <T> List<T> joined(List<T> first, List<T> second) {
    return ImmutableList.<T>builder().addAll(first).addAll(second).build();
  }
}
