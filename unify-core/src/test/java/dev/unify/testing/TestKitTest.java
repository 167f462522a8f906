package dev.unify.testing;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.GENERATORS;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.failureOf;
import static dev.unify.Fixtures.subst;
import static dev.unify.testing.KitRuns.complaint;
import static dev.unify.testing.KitRuns.draws;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.math.LongMath;
import dev.unify.Failure;
import dev.unify.Fixtures;
import dev.unify.Term;
import dev.unify.testing.NaiveUnifier.Fault;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Shrinkable;

class TestKitTest {

  private static <T> Stream<Shrinkable<T>> draw(Arbitrary<T> arbitrary) {
    return draws(arbitrary, 1).limit(300);
  }

  private static <T> T smallest(Arbitrary<T> arbitrary, Predicate<T> fails) {
    Shrinkable<T> best =
        draw(arbitrary).filter(s -> fails.test(s.value())).findFirst().orElseThrow();
    while (true) {
      Optional<Shrinkable<T>> smaller =
          best.shrink().filter(s -> fails.test(s.value())).findFirst();
      if (smaller.isEmpty()) {
        return best.value();
      }
      best = smaller.get();
    }
  }

  private static long symbols(Term<String> term) {
    return term.<Long>fold(
        variable -> 1L, (op, args) -> args.stream().reduce(1L, LongMath::saturatedAdd));
  }

  @Property(seed = "100")
  void catchesEachBrokenUnifierWithASmallCounterexample(@ForAll Fault fault) {
    Laws<String> laws = Laws.of(equations -> NaiveUnifier.unify(fault, equations));
    Problem<String> found =
        smallest(GENERATORS.problems(), problem -> complaint(laws, problem).isPresent());
    AssertionError error = assertThrows(AssertionError.class, () -> laws.checkAll(found));

    assertThat(error).hasMessageThat().startsWith(fault.law + " is broken");
    assertThat(
            found.equations().stream().mapToLong(e -> symbols(e.left()) + symbols(e.right())).sum())
        .isAtMost(10);
  }

  @Example
  void namesTheOtherLaws() {
    Problem<String> problem = new Problem.Solvable<>(eqs("X = Y"), subst("X = Y"));
    Map<String, String> answers =
        Map.of("X = Z, Y = Z", "no variable invented", "X = f(X), Y = f(X)", "idempotence");
    answers.forEach(
        (answer, law) -> {
          Laws<String> laws = Laws.of(equations -> Optional.of(subst(answer)));
          assertThat(assertThrows(AssertionError.class, () -> laws.checkAll(problem)))
              .hasMessageThat()
              .isEqualTo(law + " is broken: [X = Y] gave {" + answer + "}");
        });
  }

  @Example
  void eachGeneratorKeepsItsPromiseWhileShrinking() {
    draw(GENERATORS.solvableProblems())
        .limit(20)
        .flatMap(Shrinkable::shrink)
        .map(Shrinkable::value)
        .forEach(problem -> assertThat(problem.unifier().unifies(problem.equations())).isTrue());
    Map.of(
            Failure.Kind.CLASH,
            GENERATORS.clashingProblems(),
            Failure.Kind.OCCURS,
            GENERATORS.cyclicProblems())
        .forEach(
            (kind, problems) ->
                draw(problems)
                    .limit(20)
                    .flatMap(Shrinkable::shrink)
                    .forEach(
                        s -> assertThat(failureOf(s.value().equations()).kind()).isEqualTo(kind)));
  }

  @Example
  void valuesShrinkToTheSimplest() {
    assertThat(smallest(GENERATORS.terms(), term -> term.toString().contains("h")).toString())
        .isEqualTo("h(A, A, A)");
    assertThat(smallest(GENERATORS.substitutions(), s -> !s.isIdempotent()).asMap().size())
        .isAtMost(2);
    assertThat(smallest(GENERATORS.clashingProblems(), p -> true).equations().toString())
        .isEqualTo("[a = b]");
    assertThat(smallest(GENERATORS.cyclicProblems(), p -> true).equations().toString())
        .isEqualTo("[X1 = g(X1)]");
  }

  @Example
  void sharedTermsAreSmallGraphsButHugeTrees() {
    List<Term<String>> terms = draw(GENERATORS.sharedTerms()).map(Shrinkable::value).toList();
    assertThat(terms.stream().mapToInt(Fixtures::distinctNodes).max().getAsInt()).isLessThan(150);
    assertThat(terms.stream().filter(term -> symbols(term) > 1_000_000).count()).isGreaterThan(50);
  }

  @Example
  void needsEnoughOperatorsForAClashAndACycle() {
    assertThrows(IllegalArgumentException.class, () -> Generators.of(List.of("f", "f"), op -> 1));
    assertThrows(IllegalArgumentException.class, () -> Generators.of(List.of("a", "b"), op -> 0));
    assertThat(draw(Generators.of(List.of("f", "g"), op -> 1).problems()).count()).isEqualTo(300);
  }
}
