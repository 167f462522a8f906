package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.Instance;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Var;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class RebuiltSchemesTest extends Solving {
  @Property(seed = "1", tries = 500)
  void aSchemeIsItsParts(@ForAll long seed) {
    Random random = new Random(seed);
    Solver<String> first = new Solver<>(Samples.ALL);
    Scheme<String> scheme =
        first.generalize(
            first.inLevel(
                () -> {
                  List<Var<String>> leaves = Stream.generate(first::fresh).limit(6).toList();
                  for (int i = 0; i < 3; i++) {
                    Statistics.label("added")
                        .collect(
                            first
                                    .unify(
                                        leaves.get(i),
                                        Samples.term(random, 2, leaves, "f/2", "g/1"))
                                    .succeeded()
                                && first
                                    .require(
                                        SIG.app(
                                            "dif", leaves.get(i), leaves.get(random.nextInt(6))),
                                        i)
                                    .succeeded());
                  }
                  return leaves.get(0);
                }));
    Scheme<String> rebuilt =
        Scheme.of(scheme.variables(), scheme.constraints(), scheme.body(), scheme.cycles());
    assertThat(rebuilt).isEqualTo(scheme);

    Solver<String> second = new Solver<>(Samples.ALL);
    Instance<String> use = second.instantiate(scheme, "old");
    Instance<String> other = second.instantiate(rebuilt, "new");
    succeeds(second.unify(SIG.app("", use.typeArguments()), SIG.app("", other.typeArguments())));
    int bound = second.substitution().asMap().size();
    succeeds(second.unify(use.term(), other.term()));
    assertThat(second.substitution().asMap()).hasSize(bound);
    expectBothVerdicts(scheme.cycles().isEmpty());
  }

  @Test
  void aRebuiltCycleUnrolls() {
    Scheme<String> stream =
        Scheme.of(List.of(v("A")), List.of(), v("S"), Map.of(v("S"), t("f(A, S)")));
    succeeds(solver.unify(solver.instantiate(stream), t("f(a, f(B, Rest))")));
    assertThat(resolved("B")).isEqualTo("a");
    assertThat(stream.freeVariables()).isEmpty();
  }

  @Test
  void badCyclesAreRefusedByName() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> Scheme.of(List.of(), List.of(), v("S"), Map.of(v("S"), v("S")))))
        .hasMessageThat()
        .isEqualTo("the cycle of S needs an operator, but is the variable S");
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> Scheme.of(List.of(v("S")), List.of(), v("S"), Map.of(v("S"), t("f(S, S)")))))
        .hasMessageThat()
        .isEqualTo("S cannot both be quantified and close a cycle");
  }
}
