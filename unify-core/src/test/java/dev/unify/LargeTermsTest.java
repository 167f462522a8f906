package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static dev.unify.Fixtures.wide;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A term that is too large to just walk is indexed. The index must follow every change. */
class LargeTermsTest {
  private static final int LARGE = 5000;

  private final Solver<String> solver = new Solver<>();

  private static void holds(Outcome<String> outcome) {
    assertThat(outcome.succeeded()).isTrue();
  }

  private static Term<String> around(Term<String> part) {
    return SIG.app("g", wide(LARGE, i -> SIG.app("h", part)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCycleIsFoundThroughABindingFromBeforeOrAfterTheIndex(boolean isBefore) {
    Var<String> inside = solver.fresh();
    Var<String> below = solver.fresh();
    Term<String> large = around(inside);
    List<Equation<String>> steps =
        List.of(Equation.of(inside, SIG.app("g", below)), Equation.of(solver.fresh(), large));
    holds(solver.unifyAll(isBefore ? steps : Lists.reverse(steps)));
    assertThat(solver.unify(below, large).failure().kind()).isEqualTo(Failure.Kind.OCCURS);
  }

  @Test
  void aRollbackGivesItsVariablesTheirLevelsBack() {
    Var<String> outer = solver.fresh();
    Term<String> large = solver.inLevel(() -> around(solver.fresh()));
    Solver.Snapshot before = solver.snapshot();
    holds(solver.unify(outer, large));
    solver.rollback(before);
    assertThat(solver.generalize(large).variables()).hasSize(1);
  }

  @SuppressWarnings("try")
  @Test
  void keepingItMonomorphicReachesEveryVariable() {
    try (Solver.Level unused = solver.enterLevel()) {
      Var<String> inner = solver.inLevel(solver::fresh);
      solver.keepMonomorphic(around(inner));
      assertThat(solver.generalize(inner).variables()).isEmpty();
    }
  }

  @Test
  void anOutermostSchemeIsResolvedAlsoAfterALaterBinding() {
    Var<String> free = solver.fresh();
    Term<String> large = around(free);
    assertThat(solver.generalize(large).freeVariables()).containsExactly(free);
    holds(solver.unify(free, t("a")));
    assertThat(solver.generalize(large).body().isGround()).isTrue();
  }

  @SuppressWarnings("try")
  @Test
  void aSchemeForgetsHowItWasResolvedUnderABindingThatWasRolledBack() {
    Var<String> free = solver.fresh();
    Term<String> large = around(free);
    try (Solver.Level unused = solver.enterLevel()) {
      Solver.Snapshot before = solver.snapshot();
      holds(solver.unify(free, t("a")));
      assertThat(solver.generalize(large).body().isGround()).isTrue();
      solver.rollback(before);
      assertThat(solver.generalize(large).freeVariables()).containsExactly(free);
    }
  }

  @Test
  void aFailureKeepsItsChainWhenLaterLookUpsShortenIt() {
    List<Var<String>> links = Stream.generate(solver::fresh).limit(100).toList();
    for (int i = 1; i < links.size(); i++) {
      holds(solver.unify(links.get(i - 1), links.get(i)));
    }
    holds(solver.unify(links.get(99), t("a")));
    Failure<String> failure = solver.unify(links.get(0), t("b")).failure();
    solver.forgetHistory();
    links.forEach(link -> assertThat(solver.head(link)).isEqualTo(t("a")));
    assertThat(failure.conflict()).hasSize(101);
  }

  @Test
  void aVariableThatLivesLongLetsGoOfAForgottenChain() {
    Var<String> first = solver.fresh();
    List<WeakReference<Object>> links = new ArrayList<>();
    Var<String> last = first;
    for (int i = 0; i < 100; i++) {
      Var<String> next = solver.fresh();
      holds(solver.unify(last, next));
      links.add(new WeakReference<>(next));
      last = next;
    }
    solver.forgetHistory();
    assertThat(solver.head(first)).isEqualTo(last);
    Collecting.awaitCleared(links.get(50));
    assertThat(solver.head(first)).isEqualTo(last);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void depthInAnyArgumentUsesNoStack(int place) {
    Term<String> open = v("X");
    for (int i = 0; i < 20_000; i++) {
      Term<String> inner = open;
      open = wide(3, j -> j == place ? inner : SIG.app("a"));
    }
    Term<String> closed = Fixtures.subst("X = a").apply(open);
    assertThat(Unifier.unifiable(open, closed)).isTrue();
    Solver<String> onAnyPair =
        new Solver<>(
            new Theory<>() {
              @Override
              public boolean equate(
                  Term<String> left, Term<String> right, Context<String> context) {
                Streams.forEachPair(
                    ((App<String>) left).args().stream(),
                    ((App<String>) right).args().stream(),
                    context::equate);
                return true;
              }
            });
    holds(onAnyPair.unify(open, closed));
    holds(solver.unify(v("Y"), open));
    holds(solver.unify(open, closed));
  }
}
