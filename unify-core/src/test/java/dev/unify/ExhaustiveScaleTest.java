package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExhaustiveScaleTest {
  /** Every term over X, Y, Z, a, b, g/1 and f/2 with exactly this many symbols. */
  private static List<Term<String>> ofSize(int size) {
    if (size == 1) {
      return List.of(t("X"), t("Y"), t("Z"), t("a"), t("b"));
    }
    List<Term<String>> terms = new ArrayList<>();
    ofSize(size - 1).forEach(arg -> terms.add(SIG.app("g", arg)));
    for (int left = 1; left < size - 1; left++) {
      Lists.cartesianProduct(List.of(ofSize(left), ofSize(size - 1 - left)))
          .forEach(args -> terms.add(SIG.app("f", args)));
    }
    return terms;
  }

  private static List<Equation<String>> equations(int mostSideSize) {
    List<Term<String>> terms =
        IntStream.rangeClosed(1, mostSideSize).boxed().flatMap(n -> ofSize(n).stream()).toList();
    return Lists.cartesianProduct(List.of(terms, terms)).stream()
        .map(sides -> Equation.of(sides.get(0), sides.get(1)))
        .toList();
  }

  @Test
  void everyEquationWithUpToFourSymbolsOnASide() {
    List<Equation<String>> all = equations(4);
    assertThat(all).hasSize(120 * 120);
    all.forEach(equation -> Oracles.assertEngineAgrees(List.of(equation)));
  }

  @Test
  void everyTwoEquationsWithUpToTwoSymbolsOnASideOfTheFirstAndThreeOfTheSecond() {
    Lists.cartesianProduct(List.of(equations(2), equations(3)))
        .forEach(Oracles::assertEngineAgrees);
  }
}
