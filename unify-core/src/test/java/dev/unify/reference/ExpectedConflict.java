package dev.unify.reference;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.Fixtures.SIG;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Oracles;
import dev.unify.Term;
import dev.unify.Theory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What must be true of a failure's conflict.
 *
 * @param given the demands that were forgotten
 * @param inForce the others, when the last one failed
 */
record ExpectedConflict(
    Failure<String> failure,
    Demand last,
    List<Demand> given,
    List<Demand> inForce,
    Theory<String> theory) {
  void check() {
    List<Demand> conflict = new ArrayList<>();
    Set<Object> named = new HashSet<>();
    for (Equation<String> equation : failure.conflict()) {
      named.add(equation.origin(Object.class).orElseThrow());
      equation.origin(Demand.class).filter(demand -> demand != last).ifPresent(conflict::add);
    }
    assertThat(Iterables.getLast(failure.conflict())).isSameInstanceAs(failure.equation());
    assertThat(inForce).containsAtLeastElementsIn(conflict).inOrder();
    conflict.add(last);
    Oracles.assertPathLeadsToParts(failure);
    assertThat(failure.message()).isNotEmpty();
    assertWithMessage("solvable: %s", this).that(isSolvable(given, conflict)).isFalse();
    // A forgotten constraint that took no part in the failure does not shorten its conflict.
    List<Demand> givenEquations = given.stream().filter(Demand::mayBind).toList();
    for (Demand demand : conflict) {
      assertThat(named).containsAtLeastElementsIn(demand.callbacks);
      List<Demand> rest = new ArrayList<>(conflict);
      rest.remove(demand);
      if (theory != null
          && demand != last
          && !isSolvable(givenEquations, rest.subList(0, rest.size() - 1))) {
        continue; // It brought the error type, without which the others fail too soon.
      }
      assertWithMessage("%s is not needed in %s", demand, this)
          .that(isSolvable(givenEquations, rest))
          .isTrue();
    }
  }

  @Override
  public String toString() {
    List<Demand> all =
        Stream.of(given, inForce, List.of(last))
            .flatMap(List::stream)
            .filter(d -> d.equation != null)
            .toList();
    Term<String> calls =
        SIG.app(
            "calls",
            Lists.transform(
                all,
                d ->
                    SIG.app(
                        d + "" + d.callbacks + (given.contains(d) ? " given" : ""),
                        d.equation.left(),
                        d.equation.right())));
    return Lists.transform(failure.conflict(), e -> e.origin(Object.class).orElseThrow())
        + " "
        + failure.kind()
        + " of "
        + calls;
  }

  /** A demand counts once all that its callback saw is true. */
  private boolean isSolvable(List<Demand> background, List<Demand> demands) {
    PlainBindings bindings = new PlainBindings(theory);
    background.forEach(demand -> bindings.add(demand.equation, demand.isConstraint));
    List<Demand> rest = new ArrayList<>(demands);
    while (true) {
      Optional<Demand> ready =
          rest.stream()
              .filter(demand -> demand.sights.stream().allMatch(sight -> sight.isTrueIn(bindings)))
              .findFirst();
      if (ready.isEmpty()) {
        return true;
      }
      Equation<String> equation = ready.get().equation;
      if (equation == null
          || (ready.get() == last && failure.kind() == Failure.Kind.ESCAPE)
          || !bindings.add(equation, ready.get().isConstraint).equals(Calls.OK)) {
        return false;
      }
      rest.remove(ready.get());
    }
  }
}
