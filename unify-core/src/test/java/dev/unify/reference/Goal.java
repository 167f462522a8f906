package dev.unify.reference;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Term;
import java.util.List;
import java.util.stream.Stream;

/**
 * A constraint or an equation, required or assumed, with the place where it was asked. An equation
 * is a term with the operator {@code =}.
 *
 * @param time tells it from an equal one, and orders the calls
 * @param assumed the assumptions in view, oldest first
 * @param equalities those in view, with this one if it is one
 */
record Goal(
    App<String> term,
    Object origin,
    boolean isAssumption,
    int time,
    PlainLevel level,
    List<Goal> assumed,
    PlainEqualities equalities) {
  Goal(
      App<String> term,
      Object origin,
      boolean isAssumption,
      int time,
      PlainLevel level,
      List<Goal> assumed) {
    this(term, origin, isAssumption, time, level, assumed, equalitiesOf(assumed));
  }

  static PlainEqualities equalitiesOf(List<Goal> assumed) {
    return assumed.isEmpty() ? PlainEqualities.NONE : Iterables.getLast(assumed).equalities();
  }

  boolean isEquation() {
    return term.op().equals("=");
  }

  Goal leadingTo(Term<String> premise) {
    return new Goal((App<String>) premise, origin, false, time, level, assumed);
  }

  Goal knowing(PlainEqualities learned) {
    return new Goal(term, origin, isAssumption, time, level, assumed, learned);
  }

  /** The assumptions in view of whatever comes after this one. */
  List<Goal> assumedAfter() {
    return isAssumption ? Stream.concat(assumed.stream(), Stream.of(this)).toList() : assumed;
  }

  /** Comparing the lists themselves would take exponential time. */
  boolean hasAssumptionsOf(Goal other) {
    return Lists.transform(assumed, Goal::time).equals(Lists.transform(other.assumed, Goal::time));
  }
}
