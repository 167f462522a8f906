package dev.unify.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.subst;
import static dev.unify.testing.KitRuns.complaint;
import static dev.unify.testing.KitRuns.draws;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.testing.TableUnifier.Bug;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The kit finds the bugs that hand-written unifiers have, and accepts a right one. */
class ClassicBugsTest {
  /** What jqwik gives a property unless it is told otherwise. */
  private static final int TRIES = 1000;

  /** The least that a user might list: no two have one arity, and none has three arguments. */
  private static final List<String> OPERATORS = List.of("int", "list", "pair");

  private static final Generators<String> PLAIN = Generators.of(OPERATORS, OPERATORS::indexOf);
  private static final Generators<String> MIXED = PLAIN.withMixedArities();

  private static Stream<Problem<String>> problems(Generators<String> generators, int seed) {
    return draws(generators.problems(), seed).limit(TRIES).map(Shrinkable::value);
  }

  private static boolean exposes(Problem<String> problem, Set<Bug> bugs) {
    return complaint(Laws.of(equations -> TableUnifier.resolved(bugs, equations)), problem)
        .isPresent();
  }

  @ParameterizedTest
  @EnumSource
  void eachBugIsCaughtWhateverTheSeed(Bug bug) {
    for (int seed = 0; seed < 10; seed++) {
      assertWithMessage("seed %s", seed)
          .that(problems(MIXED, seed).anyMatch(problem -> exposes(problem, Set.of(bug))))
          .isTrue();
    }
  }

  @Test
  void aRightUnifierKeepsEveryLaw() {
    assertThat(problems(MIXED, 0).filter(problem -> exposes(problem, Set.of())).toList()).isEmpty();
  }

  @Test
  void aTriangularAnswerIsToldHowToResolveItself() {
    Problem<String> problem =
        new Problem.Solvable<>(eqs("X = f(Y), Y = a"), subst("X = f(a), Y = a"));
    Laws<String> laws = Laws.of(equations -> TableUnifier.triangular(Set.of(), equations));

    assertThat(assertThrows(AssertionError.class, () -> laws.checkAll(problem)))
        .hasMessageThat()
        .isEqualTo(
"""
soundness is broken: [X = f(Y), Y = a] gave {X = f(Y), Y = a}
The answer is triangular: a variable that it binds also occurs in one of its terms. \
A Substitution is applied only once, so it does not follow such bindings.
Resolved, it is {X = f(a), Y = a}, which keeps this law. Return that instead: \
start with r = answer, and do r = r.andThen(answer) once for each binding.""");
  }

  @Test
  void everyComplaintAboutARightTableNamesItAsTriangular() {
    Laws<String> laws = Laws.of(equations -> TableUnifier.triangular(Set.of(), equations));
    List<String> complaints =
        problems(MIXED, 0).flatMap(problem -> complaint(laws, problem).stream()).toList();

    assertThat(complaints).isNotEmpty();
    assertThat(complaints.stream().filter(text -> !text.contains("triangular")).toList()).isEmpty();
  }

  @Test
  void anAnswerThatResolvingWouldNotMendGetsNoSuchAdvice() {
    Problem<String> problem =
        new Problem.Solvable<>(eqs("X = f(Y), Y = a"), subst("X = f(a), Y = a"));
    for (String answer : List.of("X = f(Y), Y = b", "X = f(Y), Y = f(X)")) {
      assertThat(complaint(Laws.of(equations -> Optional.of(subst(answer))), problem))
          .hasValue("soundness is broken: [X = f(Y), Y = a] gave {" + answer + "}");
    }
  }

  @Test
  void aritiesAreMixedOnlyOnRequest() {
    Set<Bug> bugs = Set.of(Bug.ARITY_NOT_COMPARED);
    assertThat(problems(PLAIN, 0).filter(problem -> exposes(problem, bugs)).toList()).isEmpty();
  }
}
