package dev.unify.reference;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Iterables;
import dev.unify.Equation;
import dev.unify.Failure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What must be true of a failure's conflict.
 *
 * @param given the demands that were forgotten
 * @param inForce the others, when the last one failed
 */
record ExpectedConflict(
    Failure<String> failure, Demand last, List<Demand> given, List<Demand> inForce) {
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
    assertWithMessage("solvable: %s", failure.conflict()).that(isSolvable(conflict)).isFalse();
    for (Demand demand : conflict) {
      assertThat(named).containsAtLeastElementsIn(demand.callbacks);
      List<Demand> rest = new ArrayList<>(conflict);
      rest.remove(demand);
      assertWithMessage("%s is not needed in %s", demand.equation, failure.conflict())
          .that(isSolvable(rest))
          .isTrue();
    }
  }

  /** A demand counts once all that its callback saw is true. */
  private boolean isSolvable(List<Demand> demands) {
    PlainBindings bindings = new PlainBindings();
    given.forEach(demand -> bindings.unify(demand.equation.left(), demand.equation.right()));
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
          || !bindings.unify(equation.left(), equation.right()).equals(Calls.OK)) {
        return false;
      }
      rest.remove(ready.get());
    }
  }
}
