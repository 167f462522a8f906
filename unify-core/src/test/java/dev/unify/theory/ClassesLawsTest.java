package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static dev.unify.theory.Solving.expectBothVerdicts;
import static dev.unify.theory.Solving.succeeds;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Constraint;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Outcome;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.match.Matching;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class ClassesLawsTest {
  private static final Classes<String> CLASSES = Table.USUAL.build();
  private static final List<Term<String>> RIGID =
      List.of(new Solver<String>().rigid("p"), new Solver<String>().rigid("q"));
  private static final List<Term<String>> UNKNOWN = List.of(v("X"), v("Y"), v("Z"));

  private static Term<String> type(Random random, int height, List<Term<String>> variables) {
    if (random.nextInt(height + 1) == 0) {
      return random.nextInt(4) == 0
          ? t(random.nextInt(3) == 0 ? "b" : random.nextBoolean() ? "name" : "a")
          : variables.get(random.nextInt(variables.size()));
    }
    Term<String> first = type(random, height - 1, variables);
    Term<String> second = type(random, height - 1, variables);
    return switch (random.nextInt(9)) {
      case 0 -> SIG.app("r", SIG.app("x", first, SIG.app("y", second, t("n"))));
      case 1 -> SIG.app("r", SIG.app("y", first, SIG.app("x", second, t("n"))));
      case 2 -> SIG.app("twice", first);
      case 3 -> SIG.app("id", first);
      case 4, 5 -> SIG.app("s", first);
      default -> SIG.app("g", first);
    };
  }

  private static Term<String> constraint(Random random, int height, List<Term<String>> variables) {
    String op =
        List.of("eq", "eq", "ord", "real", "elem", "elem", "seq", "conv").get(random.nextInt(8));
    Term<String> first = type(random, height, variables);
    return List.of("elem", "seq", "conv").contains(op)
        ? SIG.app(op, first, type(random, random.nextInt(4) / 3, variables))
        : SIG.app(op, first);
  }

  private static List<Term<String>> leaves(Random random) {
    return random.nextBoolean()
        ? UNKNOWN
        : Stream.concat(RIGID.stream(), UNKNOWN.stream()).toList();
  }

  /** One solver and the plain rules, given the same calls. */
  private static final class Both {
    final Random random;
    final Solver<String> solver;
    PlainClasses plain = new PlainClasses();
    final List<Failure<String>> failures = new ArrayList<>();
    int calls;

    /** The first call that each assumption's level did not last until. */
    final Map<Integer, Integer> ends = new HashMap<>();

    Both(long seed) {
      random = new Random(seed);
      solver = Table.solver(Table.USUAL.shuffled(random).build());
    }

    void run(int steps, List<Term<String>> outer) {
      List<Term<String>> assumed = new ArrayList<>(outer);
      for (int i = 0; i < steps; i++) {
        int choice = random.nextInt(10);
        if (choice == 0 && steps > 1) {
          int first = calls;
          solver.inLevel(
              () -> {
                run(steps / 2, assumed);
                return null;
              });
          IntStream.range(first, calls).forEach(call -> ends.putIfAbsent(call, calls));
        } else if (choice == 1 && steps > 1) {
          Solver.Snapshot snapshot = solver.snapshot();
          PlainClasses before = plain.copy();
          run(steps / 2, assumed);
          solver.rollback(snapshot);
          plain = before;
        } else if (choice < 4) {
          Term<String> term = constraint(random, random.nextInt(2), RIGID);
          if (agree(solver.assume(term, calls++), next -> next.assume(term, assumed))) {
            assumed.add(term);
          }
        } else if (choice < 6) {
          Equation<String> equation =
              Equation.of(UNKNOWN.get(random.nextInt(3)), type(random, 1, leaves(random)));
          agree(
              solver.unify(equation.withOrigin(calls++)),
              next -> next.unify(equation.left(), equation.right()));
        } else {
          Term<String> term = constraint(random, random.nextInt(3), leaves(random));
          agree(solver.require(term, calls++), next -> next.require(term, assumed));
        }
      }
    }

    @CanIgnoreReturnValue
    boolean agree(Outcome<String> outcome, Predicate<PlainClasses> call) {
      PlainClasses next = plain.copy();
      assertWithMessage("%s after %s", outcome, plain.waiting())
          .that(outcome.succeeded())
          .isEqualTo(call.test(next));
      if (outcome.succeeded()) {
        plain = next;
      } else {
        failures.add(outcome.failure());
      }
      Term<String> all = SIG.app("", UNKNOWN);
      assertWithMessage("%s is not %s", solver.resolve(all), plain.resolve(all))
          .that(Matching.isVariant(PlainClasses.normal(solver.resolve(all)), plain.resolve(all)))
          .isTrue();
      assertThat(shapes(Lists.transform(solver.constraints(), Constraint::term)))
          .isEqualTo(shapes(plain.waiting()));
      return outcome.succeeded();
    }
  }

  private static Set<Term<String>> shapes(List<Term<String>> constraints) {
    return new HashSet<>(
        Lists.transform(
            constraints,
            each ->
                PlainClasses.normal(each)
                    .<Term<String>>fold(x -> x.isRigid() ? x : t("any"), SIG::app)));
  }

  @Property(seed = "1", tries = 500)
  void theSolverAgreesWithThePlainRulesAndItsConflictsAreMinimal(@ForAll long seed) {
    Both both = new Both(seed);
    both.run(10, List.of());
    for (Failure<String> failure : both.failures) {
      List<Equation<String>> conflict = failure.conflict();
      int last = failure.equation().origin(Integer.class).orElseThrow();
      if (conflict.stream()
          .anyMatch(
              each ->
                  each.isAssumption()
                      && both.ends.getOrDefault(
                              each.origin(Integer.class).orElseThrow(), Integer.MAX_VALUE)
                          <= last)) {
        continue; // A list of calls does not show where a level ended.
      }
      assertWithMessage("%s", conflict).that(failsOnlyAtTheEnd(conflict)).isTrue();
      for (int i = 0; i < conflict.size() - 1; i++) {
        List<Equation<String>> rest = new ArrayList<>(conflict);
        rest.remove(i);
        assertWithMessage("%s without %s", conflict, i).that(failsOnlyAtTheEnd(rest)).isFalse();
      }
      Statistics.collect(conflict.size() > 1 && conflict.get(0).isAssumption());
    }
    Statistics.coverage(cover -> cover.check(true).count(count -> count > 20));
  }

  private static boolean failsOnlyAtTheEnd(List<Equation<String>> calls) {
    Solver<String> solver = Table.solver(CLASSES);
    return solver.unifyAll(calls.subList(0, calls.size() - 1)).succeeded()
        && !solver.unify(Iterables.getLast(calls)).succeeded();
  }

  @Property(seed = "2", tries = 500)
  void noAnswerDependsOnOrderAndAllEvidenceChecks(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term<String>> assumed =
        new ArrayList<>(
            Stream.generate(() -> constraint(random, random.nextInt(4) / 3, RIGID))
                .limit(4)
                .toList());
    List<Term<String>> required =
        new ArrayList<>(
            Stream.generate(() -> constraint(random, random.nextInt(3), leaves(random)))
                .limit(2 + random.nextInt(2))
                .toList());
    List<Object> answers = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      Collections.shuffle(assumed, random);
      Collections.shuffle(required, random);
      Classes<String> classes = Table.USUAL.shuffled(random).build();
      Solver<String> solver = Table.solver(classes);
      boolean holds =
          assumed.stream().allMatch(each -> solver.assume(each, "").succeeded())
              && required.stream().allMatch(each -> solver.require(each, each).succeeded());
      answers.add(
          holds
              ? List.of(
                  shapes(List.of(solver.resolve(SIG.app("", UNKNOWN)))),
                  shapes(Lists.transform(solver.constraints(), Constraint::term)))
              : "no");
      List<Term<String>> given = new ArrayList<>(assumed);
      solver.constraints().forEach(open -> given.add(open.term()));
      for (Term<String> goal : holds ? required : List.<Term<String>>of()) {
        check(
            classes.evidence(solver, goal, given).orElseThrow(),
            solver.resolve(goal),
            solver.resolveAll(given));
      }
    }
    assertWithMessage("%s => %s", assumed, required).that(Set.copyOf(answers)).hasSize(1);
    expectBothVerdicts(answers.contains("no"));
  }

  private static void check(
      Evidence<String> evidence, Term<String> goal, List<Term<String>> given) {
    assertThat(PlainClasses.normal(evidence.constraint())).isEqualTo(PlainClasses.normal(goal));
    List<Term<String>> premises =
        switch (evidence.kind()) {
          case ASSUMPTION -> {
            assertThat(given).contains(evidence.constraint());
            yield List.of();
          }
          case SUPERCLASS -> {
            assertThat(PlainClasses.superclasses(evidence.premises().get(0).constraint()))
                .contains(PlainClasses.normal(goal));
            yield List.of(evidence.premises().get(0).constraint());
          }
          case INSTANCE ->
              PlainClasses.premises(Table.parts(evidence.origin(String.class).orElseThrow()), goal);
        };
    assertThat(evidence.premises()).hasSize(premises.size());
    for (int i = 0; i < premises.size(); i++) {
      check(evidence.premises().get(i), premises.get(i), given);
    }
  }

  @Property(seed = "3", tries = 500)
  void anInferredSchemeIsAcceptedAsItsOwnAnnotation(@ForAll long seed) {
    Solver<String> solver = Table.solver(CLASSES);
    Term<String> type = solver.inLevel(() -> infer(solver, seed));
    Scheme<String> scheme = type == null ? null : solver.generalize(type);
    expectBothVerdicts(scheme != null && scheme.constraints().size() > 1);
    if (scheme == null) {
      return;
    }
    Solver<String> checker = Table.solver(CLASSES);
    Term<String> annotated =
        checker.inLevel(
            () -> {
              Substitution<String> rigid =
                  Substitution.of(Maps.toMap(scheme.variables(), x -> checker.rigid("r")));
              scheme
                  .constraints()
                  .forEach(each -> succeeds(checker.assume(rigid.apply(each), "annotation")));
              succeeds(checker.unify(infer(checker, seed), rigid.apply(scheme.body())));
              return rigid.apply(scheme.body());
            });
    assertWithMessage("%s", scheme).that(checker.constraints()).isEmpty();
    assertThat(checker.generalize(annotated).constraints()).hasSize(scheme.constraints().size());
  }

  /** The type of a definition that uses three methods, or null if it has none. */
  private static Term<String> infer(Solver<String> solver, long seed) {
    Random random = new Random(seed);
    List<Term<String>> variables = Stream.<Term<String>>generate(solver::fresh).limit(3).toList();
    boolean holds =
        Stream.generate(() -> constraint(random, random.nextInt(2), variables))
            .limit(3)
            .allMatch(each -> solver.require(each, "use").succeeded());
    return holds ? SIG.app("h", variables) : null;
  }
}
