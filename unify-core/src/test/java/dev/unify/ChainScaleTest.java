package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.failureOf;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import com.google.common.collect.Lists;
import dev.unify.cost.Cost;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A long chain shows that the solver uses no stack for it. */
class ChainScaleTest {
  private static final int LENGTH = 100_000;

  enum Order {
    RISING,
    FALLING,
    SHUFFLED
  }

  private static List<Equation<String>> chain(int length, Order order) {
    List<Equation<String>> links = new ArrayList<>();
    for (int i = 1; i <= length; i++) {
      links.add(Equation.of(v("X" + i), SIG.app("g", v("X" + (i - 1)))));
    }
    if (order == Order.SHUFFLED) {
      Collections.shuffle(links, new Random(1));
    }
    return order == Order.FALLING ? Lists.reverse(links) : links;
  }

  @ParameterizedTest
  @EnumSource
  void theSolverTakesAChainInAnyOrder(Order order) {
    Solver<String> solver = new Solver<>();
    List<Equation<String>> links = chain(LENGTH, order);
    links.forEach(link -> assertThat(solver.unify(link).succeeded()).isTrue());
    assertThat(solver.unify(v("X0"), v("X" + LENGTH)).failure().kind())
        .isEqualTo(Failure.Kind.OCCURS);
    assertThat(solver.substitution()).isEqualTo(Unifier.unify(links).orElseThrow());
  }

  @ParameterizedTest
  @EnumSource
  void aConflictMayNeedEveryEquation(Order order) {
    Cost.assertLinear(
        n ->
            () -> {
              List<Equation<String>> links = new ArrayList<>(chain(n, order));
              links.add(Equation.of(v("X0"), v("X" + n)));
              assertThat(failureOf(links).conflict()).hasSize(links.size());
            });
  }

  @Test
  void callbacksThatWakeEachOtherUseNoStack() {
    Solver<String> solver = new Solver<>();
    for (int i = 0; i < LENGTH; i++) {
      Var<String> next = v("X" + (i + 1));
      assertThat(
              solver
                  .whenKnown(v("X" + i), List.of(next), i, head -> solver.unify(next, head))
                  .succeeded())
          .isTrue();
    }
    assertThat(solver.unify(v("X0"), t("a")).succeeded()).isTrue();
    assertThat(solver.resolve(v("X" + LENGTH))).isEqualTo(t("a"));
  }
}
