package dev.unify.reference;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import java.util.List;

/** A script's own record of a call, and of what its callback had seen before making it. */
final class Demand {
  /** That two terms were equal, or that they could not be. */
  record Sight(Term<String> left, Term<String> right, boolean equal) {
    boolean isTrueIn(PlainBindings bindings) {
      PlainBindings trial = bindings.copy();
      boolean solvable = trial.add(Equation.of(left, right), false).equals(Calls.OK);
      return equal ? solvable && trial.map.size() == bindings.map.size() : !solvable;
    }
  }

  /** Null for a rejection. A constraint is the left side. */
  final Equation<String> equation;

  final boolean isConstraint;
  final List<Sight> sights;

  /** The origins of the callbacks that led to it. */
  final List<Object> callbacks;

  private final int number;

  Demand(
      Equation<String> equation,
      boolean isConstraint,
      List<Sight> sights,
      List<Object> callbacks,
      int number) {
    this.equation = equation;
    this.isConstraint = isConstraint;
    this.sights = List.copyOf(sights);
    this.callbacks = List.copyOf(callbacks);
    this.number = number;
  }

  /** An equation, or a field read. */
  boolean mayBind() {
    return !isConstraint || ((App<String>) equation.left()).op().equals("x");
  }

  @Override
  public String toString() {
    return "call " + number;
  }
}
