package dev.unify.reference;

import dev.unify.Equation;
import dev.unify.Term;
import java.util.List;

/** A script's own record of an equation, and of what its callback had seen before adding it. */
final class Demand {
  /** That two terms were equal, or that they could not be. */
  record Sight(Term<String> left, Term<String> right, boolean equal) {
    boolean isTrueIn(PlainBindings bindings) {
      return equal
          ? bindings.resolve(left).equals(bindings.resolve(right))
          : !bindings.copy().unify(left, right).equals(Calls.OK);
    }
  }

  /** Null for a rejection. */
  final Equation<String> equation;

  final List<Sight> sights;

  /** The origins of the callbacks that led to it. */
  final List<Object> callbacks;

  Demand(Equation<String> equation, List<Sight> sights, List<Object> callbacks) {
    this.equation = equation;
    this.sights = List.copyOf(sights);
    this.callbacks = List.copyOf(callbacks);
  }
}
