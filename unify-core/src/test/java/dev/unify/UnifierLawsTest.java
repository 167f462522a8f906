package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.failureOf;
import static dev.unify.Fixtures.solve;
import static dev.unify.Fixtures.v;
import static dev.unify.Fixtures.wide;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.testing.Laws;
import dev.unify.testing.Problem;
import dev.unify.trace.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class UnifierLawsTest extends Generated {
  private static final Laws<String> LAWS = Laws.of(Fixtures::solve);

  @Property(seed = "1", tries = 400)
  void soundness(@ForAll("problems") Problem<String> problem) {
    LAWS.checkSoundness(problem);
    Statistics.collect(problem instanceof Problem.Unsolvable<String> bad ? bad.kind() : "solvable");
    Statistics.coverage(
        shares -> {
          shares.check("solvable").percentage(share -> share > 40);
          shares.check(Failure.Kind.CLASH).percentage(share -> share > 18);
          shares.check(Failure.Kind.OCCURS).percentage(share -> share > 18);
        });
  }

  @Property(seed = "2", tries = 400)
  void completeness(@ForAll("problems") Problem<String> problem) {
    LAWS.checkCompleteness(problem);
  }

  @Property(seed = "3", tries = 400)
  void mostGeneral(@ForAll("problems") Problem<String> problem) {
    LAWS.checkMostGeneral(problem);
  }

  @Property(seed = "4", tries = 400)
  void idempotence(@ForAll("problems") Problem<String> problem) {
    LAWS.checkIdempotence(problem);
  }

  @Property(seed = "5", tries = 400)
  void noVariableInvented(@ForAll("problems") Problem<String> problem) {
    LAWS.checkNoVariableInvented(problem);
  }

  @Property(seed = "6", tries = 400)
  void substitutionPreservesAndReflectsUnifiers(
      @ForAll("problems") Problem<String> problem,
      @ForAll("substitutions") Substitution<String> noise) {
    // Each of these has theta(x) = theta(M) for the first binding x = M of the answer.
    Optional<Substitution<String>> first = solve(problem.equations().subList(0, 1));
    if (first.isEmpty() || first.get().asMap().isEmpty()) {
      return;
    }
    Substitution<String> step =
        first.get().restrict(Iterables.limit(first.get().asMap().keySet(), 1));
    List<Equation<String>> substituted =
        Lists.transform(
            problem.equations(), e -> Equation.of(step.apply(e.left()), step.apply(e.right())));
    for (Substitution<String> base :
        List.of(step, solve(problem.equations()).orElse(first.get()))) {
      Substitution<String> theta = base.andThen(noise);
      assertThat(theta.unifies(substituted)).isEqualTo(theta.unifies(problem.equations()));
      Statistics.collect(theta.unifies(substituted));
    }
    Statistics.coverage(
        shares -> {
          shares.check(true).percentage(share -> share > 15);
          shares.check(false).percentage(share -> share > 15);
        });
  }

  @Property(seed = "7", tries = 400)
  void failsInThePlannedWay(@ForAll("problems") Problem<String> problem) {
    if (problem instanceof Problem.Unsolvable<String> bad) {
      assertThat(failureOf(bad.equations()).kind()).isEqualTo(bad.kind());
    } else if (problem instanceof Problem.Solvable<String> good) {
      assertThat(good.unifier().unifies(good.equations())).isTrue();
    }
  }

  @Property(seed = "8", tries = 500)
  void engineReturnsTheMapOfTheTrace(@ForAll("unplanned") List<Equation<String>> equations) {
    Oracles.assertEngineAgrees(equations);
  }

  @Property(seed = "9", tries = 120)
  void engineReturnsTheMapOfTheTraceOnSharedTerms(
      @ForAll("sharedProblems") Problem<String> problem) {
    Oracles.assertEngineAgrees(problem.equations());
  }

  @Property(seed = "10", tries = 25)
  void engineReturnsTheMapOfTheTraceWithManyBindings(@ForAll long seed) {
    Random random = new Random(seed);
    List<Equation<String>> equations = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      Term<String> earlier = v("V" + random.nextInt(i + 1));
      Term<String> side =
          random.nextBoolean() ? earlier : wide(1 + random.nextInt(10), j -> SIG.app("g", earlier));
      equations.add(Equation.of(v("V" + (i + 1)), side));
    }
    Collections.shuffle(equations, random);
    assertThat(solve(equations)).hasValue(Trace.of(equations).solution().get());
  }

  /** Bindings of any width that share their nodes, in any order, and often in a cycle. */
  @Property(seed = "13", tries = 400)
  void engineAgreesWithTheSolverOnRandomGraphs(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 2 + random.nextInt(24);
    List<Term<String>> nodes = new ArrayList<>(List.of(v("V0")));
    List<Equation<String>> equations = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      IntFunction<Term<String>> part =
          j ->
              random.nextInt(count) == 0
                  ? v("V" + random.nextInt(count + 1))
                  : nodes.get(random.nextInt(nodes.size()));
      nodes.add(random.nextInt(3) == 0 ? part.apply(0) : wide(random.nextInt(7), part));
      equations.add(Equation.of(v("V" + i), part.apply(0)));
      nodes.add(v("V" + i));
    }
    Collections.shuffle(equations, random);
    Solver<String> solver = new Solver<>();
    boolean solvable = solver.unifyAll(equations).succeeded();

    assertThat(solve(equations))
        .isEqualTo(solvable ? Optional.of(solver.substitution()) : Optional.empty());
    assertThat(
            Unifier.unifiable(
                SIG.app("all", Lists.transform(equations, Equation::left)),
                SIG.app("all", Lists.transform(equations, Equation::right))))
        .isEqualTo(solvable);
    Statistics.collect(solvable);
    Statistics.coverage(shares -> shares.check(false).percentage(share -> share > 8 && share < 60));
  }

  @Property(seed = "11", tries = 600)
  void pairFormsAgreeWithTheListForm(
      @ForAll("terms") Term<String> a, @ForAll("terms") Term<String> b) {
    Optional<Substitution<String>> expected = solve(List.of(Equation.of(a, b)));
    assertThat(Unifier.unifiable(a, b)).isEqualTo(expected.isPresent());
    assertThat(Unifier.unify(a, b).isFinished()).isEqualTo(expected.isPresent());
    expected.ifPresent(s -> assertThat(Unifier.unify(a, b).orElseThrow()).isEqualTo(s));
  }

  @Property(seed = "12", tries = 400)
  void andThenComposes(
      @ForAll("substitutions") Substitution<String> s,
      @ForAll("substitutions") Substitution<String> next,
      @ForAll("anyTerms") Term<String> term) {
    assertThat(s.andThen(next).apply(term)).isEqualTo(next.apply(s.apply(term)));
    assertThat(s.isIdempotent()).isEqualTo(s.andThen(s).equals(s));
  }
}
