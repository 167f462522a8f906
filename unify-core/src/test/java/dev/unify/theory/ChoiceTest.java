package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import dev.unify.Equation;
import dev.unify.Fixtures;
import dev.unify.Outcome;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Theory;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceTest {
  private static final Theory<String> THEORY = Samples.ALL.and(Theories.choice("one"));

  private final Solver<String> solver = new Solver<>(THEORY);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "one(a, b, name, X); X; 0",
        "one(X, a, b); X; 1",
        "one(f(a, X), f(b, b), f(a, g(a))); g(a); 0",
        "one(y(X, x(a, n)), x(a, y(b, n)), x(a, n)); b; 0",
        "one(f(error, X), f(a, a), f(b, b)); X; 0"
      })
  void goesWaitsOrEquatesTheLastCandidate(String constraint, String x, int waiting) {
    Solving.succeeds(solver.require(t(constraint), "use"));
    assertThat(solver.resolve(t("X"))).isEqualTo(t(x));
    assertThat(solver.constraints()).hasSize(waiting);
  }

  @Test
  void failsWithItsCandidatesAndItsConflict() {
    Solving.succeeds(solver.require(t("one(f(X, Y), f(a, a), f(b, b))"), "use"));
    Solving.succeeds(solver.unify(Equation.of(t("Z"), t("a")).withOrigin("other")));
    Outcome<String> outcome =
        solver.unify(Equation.of(t("f(X, Y)"), t("f(a, b)")).withOrigin("both"));
    assertThat(Solving.text(outcome)).isEqualTo("f(a, b) is none of f(a, a), f(b, b)");
    assertThat(Solving.blamed(outcome)).containsExactly("use", "both").inOrder();
    NoCandidate<?> none = outcome.failure().reason(NoCandidate.class).orElseThrow();
    assertThat(none.term()).isEqualTo(t("f(a, b)"));
    assertThat(none.candidates()).containsExactly(t("f(a, a)"), t("f(b, b)")).inOrder();
    assertThat(Solving.text(solver.require(t("one(a)"), "use"))).isEqualTo("a has no candidate");
  }

  @Property(seed = "1", tries = 500)
  void onceAllIsKnownItHoldsJustIfTheTermIsACandidate(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term<String>> leaves = List.of(t("A"), t("B"), t("a"), t("b"));
    List<Term<String>> args =
        Stream.generate(() -> Samples.term(random, 1, leaves, "g/1", "id/1")).limit(4).toList();
    Substitution<String> values =
        Fixtures.subst(random.nextBoolean() ? "A = a, B = g(a)" : "A = b, B = b");
    List<Term<String>> known = args.stream().map(values::apply).map(Samples::expanded).toList();

    Solver<String> fresh = new Solver<>(THEORY);
    boolean holds =
        fresh.require(SIG.app("one", args), "use").succeeded()
            && values.asMap().entrySet().stream()
                .allMatch(e -> fresh.unify(e.getKey(), e.getValue()).succeeded());
    assertThat(holds).isEqualTo(known.lastIndexOf(known.get(0)) > 0);
    assertThat(holds && !fresh.constraints().isEmpty()).isFalse();
    Solving.expectBothVerdicts(holds);
  }
}
