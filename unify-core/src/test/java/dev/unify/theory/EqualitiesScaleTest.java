package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.doubling;
import static dev.unify.Fixtures.t;
import static dev.unify.theory.Solving.succeeds;

import dev.unify.Collecting;
import dev.unify.Equation;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.cost.Cost;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EqualitiesScaleTest {
  private final Solver<String> solver = new Solver<>(Samples.ALL);
  private final Var<String> outer = solver.rigid("outer");
  private final Var<String> result = solver.fresh();

  private static void inBranch(Solver<String> solver, Term<String> refined, Runnable body) {
    Solver.Level level = solver.enterLevel();
    succeeds(solver.assumeEqual(refined, t("a"), "pattern"));
    body.run();
    level.close();
  }

  @Test
  void twentyThousandNestedEqualitiesNeedNoStack() {
    Deque<Solver.Level> levels = new ArrayDeque<>();
    Term<String> innermost = outer;
    for (int i = 0; i < 20_000; i++) {
      levels.push(solver.enterLevel());
      Var<String> hidden = solver.rigid("e");
      succeeds(solver.assumeEqual(innermost, SIG.app("s", hidden), i));
      innermost = hidden;
    }
    succeeds(solver.assumeEqual(innermost, t("a"), "last"));
    succeeds(solver.require(SIG.app("eq", outer), "use"));
    succeeds(solver.unify(result, deep(20_000, t("a"))));
    assertThat(solver.assumeEqual(innermost, t("b"), "dead").failure().conflict()).hasSize(2);
    levels.forEach(Solver.Level::close);
    succeeds(solver.unify(result, outer));
    assertThat(solver.waitingEquations()).isEmpty();
    assertThat(solver.constraints()).isEmpty();
  }

  @Test
  void aDeepSideNeedsNoStackAndCountsAsInputForTheLimitOfSteps() {
    int depth = 300_000;
    Solver.Level level = solver.enterLevel();
    Var<String> hidden = solver.rigid("e");
    succeeds(solver.assumeEqual(hidden, deep(depth, outer), "pattern"));
    succeeds(solver.unify(result, hidden));
    succeeds(solver.assumeEqual(deep(depth, outer), deep(depth, t("a")), "pattern"));
    succeeds(solver.require(SIG.app("eq", hidden), "use"));
    level.close();
    assertThat(solver.resolve(result).equals(deep(depth, outer))).isTrue();
  }

  @Test
  void aSharedSideCostsItsDistinctNodes() {
    Var<String> other = solver.fresh();
    Solver.Level level = solver.enterLevel();
    Var<String> hidden = solver.rigid("e");
    succeeds(solver.assumeEqual(hidden, doubling(1000, outer), "pattern"));
    succeeds(solver.unify(other, SIG.app("g", hidden)));
    succeeds(solver.assumeEqual(doubling(1000, outer), doubling(1000, t("a")), "pattern"));
    succeeds(solver.require(SIG.app("eq", hidden), "use"));
    succeeds(solver.unify(doubling(1000, result), doubling(1000, t("a"))));
    level.close();
    assertThat(solver.waitingEquations()).containsExactly(Equation.of(result, t("a")));
  }

  @Test
  void aBranchDoesNotPayForTheAssumptionsAroundItOrForWhatOtherBranchesLeftWaiting() {
    Cost.assertConstant(
        size -> {
          Solver<String> own = new Solver<>(Samples.ALL);
          Var<String> refined = own.rigid("refined");
          Var<String> unknown = own.fresh();
          Runnable branch =
              () -> inBranch(own, refined, () -> succeeds(own.unify(unknown, t("a"))));
          for (int i = 0; i < size; i++) {
            succeeds(own.assume(SIG.app("eq", own.rigid("other")), "given"));
            branch.run();
          }
          return branch;
        });
  }

  @Test
  void aLinkDoesNotTryTheEquationsOfItsVariableAgain() {
    Cost.assertConstant(
        size -> {
          Solver<String> own = new Solver<>();
          Var<String> first = own.fresh();
          List<Var<String>> others = Stream.generate(own::fresh).limit(size).toList();
          inBranch(
              own, own.rigid("refined"), () -> others.forEach(x -> succeeds(own.unify(first, x))));
          Deque<Var<String>> rest = new ArrayDeque<>(others);
          return () -> succeeds(own.unify(first, rest.pop()));
        });
  }

  @Test
  void forgettingLetsGoOfBranchesThatAreOverAndOfWhatAnErrorTypeExcused() {
    List<WeakReference<Object>> origins = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      waitAndThen(i == 0, origins);
    }
    assertThat(solver.waitingEquations()).isEmpty();
    solver.forgetHistory();
    origins.forEach(Collecting::awaitCleared);
  }

  private void waitAndThen(boolean isSolved, List<WeakReference<Object>> origins) {
    Object origin = new Object();
    origins.add(new WeakReference<>(origin));
    Var<String> unknown = solver.fresh();
    Solver.Level level = solver.enterLevel();
    succeeds(solver.assumeEqual(outer, t("a"), origin));
    succeeds(solver.unify(Equation.of(unknown, t("a")).withOrigin(origin)));
    level.close();
    succeeds(
        isSolved ? solver.unify(unknown, outer) : solver.unify(SIG.app("g", unknown), t("error")));
  }
}
