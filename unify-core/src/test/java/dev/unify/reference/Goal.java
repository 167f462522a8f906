package dev.unify.reference;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Term;
import java.util.List;
import java.util.stream.Stream;

/**
 * A constraint or an assumption, with the place where it was asked.
 *
 * @param time tells it from an equal one, and orders the calls
 * @param assumed the assumptions in view, oldest first
 */
record Goal(
    App<String> term,
    Object origin,
    boolean isAssumption,
    int time,
    PlainLevel level,
    List<Goal> assumed) {
  Goal leadingTo(Term<String> premise) {
    return new Goal((App<String>) premise, origin, false, time, level, assumed);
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
