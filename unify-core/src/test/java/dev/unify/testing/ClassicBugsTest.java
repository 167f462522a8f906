package dev.unify.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.unify.testing.TableUnifier.Bug;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.RandomGenerator;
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
    Random random = new Random(seed);
    RandomGenerator<Problem<String>> generator = generators.problems().generator(TRIES);
    return Stream.generate(() -> generator.next(random).value()).limit(TRIES);
  }

  private static boolean exposes(Problem<String> problem, Set<Bug> bugs) {
    try {
      Laws.<String>of(equations -> TableUnifier.resolved(bugs, equations)).checkAll(problem);
      return false;
    } catch (AssertionError broken) {
      return true;
    }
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
  void aritiesAreMixedOnlyOnRequest() {
    Set<Bug> bugs = Set.of(Bug.ARITY_NOT_COMPARED);
    assertThat(problems(PLAIN, 0).filter(problem -> exposes(problem, bugs)).toList()).isEmpty();
  }
}
