package dev.unify.reference;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import com.google.common.base.Splitter;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Outcome;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.theory.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class MixtureTest {
  /**
   * Runs one script on both, and returns the failures whose conflicts the reference could judge.
   */
  private static List<ExpectedConflict> compare(Mixture mixture, long seed) {
    RealCalls calls = new RealCalls(mixture.theory());
    Script real = new Script(calls, mixture, seed);
    Script plain = new Script(new PlainSolver(mixture), mixture, seed);
    for (int i = 0; i < Math.min(plain.transcript.size(), plain.trustedLines); i++) {
      assertWithMessage("after %s", plain.transcript.subList(0, i))
          .that(real.transcript.get(i))
          .isIn(Splitter.on(" or ").splitToList(plain.transcript.get(i)));
    }

    // Only now, so each failure must have outlasted every later change.
    List<ExpectedConflict> judged = new ArrayList<>();
    for (ExpectedConflict expected : real.failures) {
      if (expected.line() <= plain.trustedLines) {
        boolean isJudged = expected.check();
        Statistics.label("judged").collect(isJudged);
        Statistics.label("sides").collect(new ExpectedSides(expected).check());
        judged.addAll(isJudged ? List.of(expected) : List.of());
      }
    }
    Statistics.label("judged").coverage(cover -> cover.check(true).percentage(share -> share > 98));

    Statistics.label("sides")
        .coverage(cover -> cover.check(ExpectedSides.Case.OTHER).percentage(share -> share < 10));
    Statistics.label("waited")
        .collect(plain.transcript.stream().anyMatch(line -> line.startsWith("equations[=")));
    for (Demand demand : mixture.hasClasses() ? real.required() : List.<Demand>of()) {
      for (Evidence<String> evidence :
          new ExpectedEvidence(calls.solver, mixture).check(demand, real.metAnError)) {
        Statistics.label("evidence").collect(evidence.kind());
      }
    }
    return judged;
  }

  @Property(seed = "4", tries = 1500)
  void aCheckerWithClassesGetsThePlainRulesVerdictsConflictsAndEvidence(@ForAll long seed) {
    for (ExpectedConflict expected : compare(Mixture.random(seed, true), seed)) {
      Statistics.collect(expected.failure().conflict().stream().anyMatch(Equation::isAssumption));
    }
    Statistics.coverage(cover -> cover.check(true).count(count -> count > 100));
    Statistics.label("sides")
        .coverage(
            cover ->
                Stream.of(ExpectedSides.Case.values())
                    .forEach(rule -> cover.check(rule).count(count -> count > 100)));
    Statistics.label("evidence")
        .coverage(
            cover ->
                Stream.of(Evidence.Kind.values())
                    .forEach(kind -> cover.check(kind).count(count -> count > 20)));
  }

  @Property(seed = "5", tries = 1500)
  void equalitiesFollowThePlainRulesWithClassesWithOtherTheoriesAndWithNone(@ForAll long seed) {
    int kind = Math.floorMod(seed / 4, 5);
    Mixture mixture = kind == 0 ? Mixture.PLAIN : Mixture.random(seed, kind > 2);
    for (ExpectedConflict expected : compare(mixture.withEqualities(), seed)) {
      List<Equation<String>> conflict = expected.failure().conflict();
      Statistics.collect(
          conflict.stream()
              .limit(conflict.size() - 1)
              .anyMatch(each -> each.isAssumption() && !each.isConstraint()));
    }
    Statistics.coverage(cover -> cover.check(true).count(count -> count > 100));
    Statistics.label("waited").coverage(cover -> cover.check(true).count(count -> count > 100));
  }

  @Property(seed = "3", tries = 2000)
  void theSolverAgreesWithAPlainOneUnderAnyTheories(@ForAll long seed) {
    for (ExpectedConflict expected : compare(Mixture.random(seed, false), seed)) {
      Statistics.collect(expected.failure().conflict().stream().anyMatch(Equation::isConstraint));
    }
    Statistics.coverage(cover -> cover.check(true).count(count -> count > 200));
    Statistics.label("through").coverage(cover -> cover.check(true).count(count -> count > 50));
  }

  @Property(seed = "1", tries = 2000)
  void theSolverAgreesWithAPlainOne(@ForAll long seed) {
    for (ExpectedConflict expected : compare(Mixture.PLAIN, seed)) {
      Statistics.collect(expected.failure().kind(), expected.last().place.callbacks().isEmpty());
    }
    Statistics.coverage(
        cover -> {
          for (Failure.Kind kind : Failure.Kind.values()) {
            cover.check(kind, true).count(count -> count > 50);
            cover.check(kind, false).count(count -> count > 5);
          }
        });
  }

  /**
   * The callback is registered inside a let. Its subject gets an operator before that, at the end
   * of the let, or after it.
   */
  @Property(seed = "2", tries = 1000)
  void theVerdictDoesNotDependOnWhenASubjectIsKnown(@ForAll long seed) {
    boolean early = accepts(seed, 0);
    assertThat(accepts(seed, 1)).isEqualTo(early);
    assertThat(accepts(seed, 2)).isEqualTo(early);
    Statistics.collect(early);
    Statistics.coverage(
        cover -> {
          cover.check(true).percentage(share -> share > 10);
          cover.check(false).percentage(share -> share > 10);
        });
  }

  private static boolean accepts(long seed, int when) {
    Random random = new Random(seed);
    Solver<String> solver = new Solver<>();
    Var<String> subject = solver.fresh();
    List<Term<String>> parts = new ArrayList<>(List.of(solver.fresh(), solver.fresh(), t("a")));
    List<Outcome<String>> outcomes = new ArrayList<>();
    IntConsumer reveal =
        now -> outcomes.add(now == when ? solver.unify(subject, t("known")) : Outcome.success());
    reveal.accept(0);
    Term<String> type =
        solver.inLevel(
            () -> {
              parts.addAll(List.of(solver.fresh(), solver.fresh(), solver.rigid("r")));
              Equation<String> through = Equation.of(pick(parts, random), pick(parts, random));
              outcomes.add(
                  solver.whenKnown(
                      subject,
                      List.of(through.left(), through.right()),
                      "wait",
                      head -> {
                        Var<String> between = solver.fresh();
                        return solver.unifyAll(
                            List.of(
                                Equation.of(between, through.left()),
                                Equation.of(between, through.right())));
                      }));
              outcomes.add(solver.unify(pick(parts, random), pick(parts, random)));
              reveal.accept(1);
              return SIG.app("g", solver.fresh());
            });
    outcomes.add(
        solver.unify(
            solver.instantiate(solver.generalize(type)), pick(parts.subList(0, 3), random)));
    reveal.accept(2);
    return outcomes.stream().allMatch(Outcome::succeeded);
  }

  private static Term<String> pick(List<Term<String>> parts, Random random) {
    Term<String> part = parts.get(random.nextInt(parts.size()));
    return random.nextInt(3) == 0 ? SIG.app("g", part) : part;
  }
}
