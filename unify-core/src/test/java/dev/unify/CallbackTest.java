package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.subst;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CallbackTest {
  private final Solver<String> solver = new Solver<>();
  private final List<String> calls = new ArrayList<>();

  private void await(
      Term<String> subject, String name, Function<App<String>, Outcome<String>> body) {
    Outcome<String> outcome =
        solver.whenKnown(
            subject,
            List.of(),
            name,
            head -> {
              calls.add(name + " " + head);
              return body.apply(head);
            });
    assertThat(outcome.succeeded()).isTrue();
  }

  private void assume(String equations) {
    assertThat(solver.unifyAll(eqs(equations)).succeeded()).isTrue();
  }

  @Test
  void followsAliasesAndRunsOnceInOrder() {
    await(v("X"), "first", head -> Outcome.success());
    await(v("Y"), "second", head -> solver.unify(v("R"), head.arg(0)));
    await(v("X"), "third", head -> Outcome.success());
    assume("X = Y, Z = Y");
    assertThat(calls).isEmpty();
    assertThat(solver.waiting().toString())
        .isEqualTo("[first waits for X, second waits for Y, third waits for X]");
    assertThat(solver.waiting().get(0).origin(String.class)).hasValue("first");
    assertThat(solver.waiting().get(0).origin(Integer.class)).isEmpty();
    assume("Z = f(a), X = f(a)");
    await(v("X"), "late", head -> Outcome.success());
    assertThat(calls)
        .containsExactly("first f(a)", "second f(a)", "third f(a)", "late f(a)")
        .inOrder();
    assertThat(solver.resolve(v("R"))).isEqualTo(t("a"));
    assertThat(solver.waiting()).isEmpty();
  }

  @Test
  void aRejectionFailsTheCallAndNamesWhatLedToIt() {
    await(v("X"), "field", head -> solver.reject("not a record"));
    assume("X = Y, Other = a");
    Failure<String> failure = solver.unify(v("Y"), t("nat")).failure();
    assertThat(failure.toString()).isEqualTo("CLASH: not a record");
    assertThat(failure.left()).isEqualTo(t("nat"));
    assertThat(failure.equation().origin(String.class)).hasValue("field");
    assertThat(failure.conflict().toString()).isEqualTo("[X = Y, Y = nat, X = accepted]");
    assertThat(solver.waiting()).hasSize(1);
    assertThrows(IllegalStateException.class, () -> solver.reject("outside").succeeded());
  }

  @Test
  void aCallbackThatThrowsLeavesTheSolverAsItWas() {
    await(
        v("X"),
        "thrower",
        head -> {
          assume("Side = effect");
          await(v("W"), "nested", unused -> Outcome.success());
          assertThat(solver.snapshot()).isNotNull();
          assertThat(solver.enterLevel()).isNotNull();
          throw new ArithmeticException();
        });
    assertThrows(ArithmeticException.class, () -> assume("A = b, X = a"));
    assertThat(solver.substitution()).isEqualTo(Substitution.empty());
    assertThat(solver.waiting()).hasSize(1);
    assertThat(solver.unify(v("Outermost"), solver.rigid("r")).succeeded()).isTrue();
  }

  @Test
  void aSnapshotLeftOpenEndsWithItsCallback() {
    List<Solver.Snapshot> leftOpen = new ArrayList<>();
    await(
        v("X"),
        "forgetful",
        head -> {
          leftOpen.add(solver.snapshot());
          return Outcome.success();
        });
    assume("X = a");
    assertThrows(IllegalStateException.class, () -> solver.rollback(leftOpen.get(0)));
  }

  @Test
  void aCallbackMayBacktrackButNotPastItsOwnStart() {
    Solver.Snapshot outside = solver.snapshot();
    await(v("Y"), "undone", head -> Outcome.success());
    await(
        v("X"),
        "chooser",
        head -> {
          assertThrows(IllegalStateException.class, () -> solver.rollback(outside));
          Solver.Snapshot attempt = solver.snapshot();
          assume("Y = a");
          solver.rollback(attempt);
          return solver.unify(v("Z"), t("b"));
        });
    assume("X = c");
    assertThat(calls).containsExactly("chooser c");
    assertThat(solver.substitution()).isEqualTo(subst("X = c, Z = b"));
    solver.rollback(outside);
    assertThat(solver.waiting()).isEmpty();
  }

  @Test
  void aWaitingCallbackKeepsItsVariablesFromBeingGeneralized() {
    Solver.Level outer = solver.enterLevel();
    Solver.Level inner = solver.enterLevel();
    Var<String> record = solver.fresh();
    Var<String> field = solver.fresh();
    Var<String> other = solver.fresh();
    assertThat(
            solver
                .whenKnown(record, List.of(field), "x", head -> solver.unify(field, head.arg(0)))
                .succeeded())
        .isTrue();
    await(v("Outermost"), "unrelated", head -> Outcome.success());
    inner.close();
    Term<String> all = SIG.app("t", record, field, other);
    assertThat(solver.generalize(all).variables()).containsExactly(other);
    Solver.Snapshot stillWaiting = solver.snapshot();
    assertThat(solver.unify(record, SIG.app("rec", solver.fresh())).succeeded()).isTrue();
    outer.close();
    assertThat(solver.generalize(all).variables()).hasSize(2);
    solver.rollback(stillWaiting);
    assertThat(solver.generalize(all).variables()).containsExactly(other);
  }

  @Property(seed = "60", tries = 150)
  void rollbackRestoresCallbacks(@ForAll long seed) {
    Random random = new Random(seed);
    Solver<String> tested = new Solver<>();
    Deque<Runnable> rollbacks = new ArrayDeque<>();
    List<Equation<String>> marks = new ArrayList<>();
    for (int step = 0; step < 25; step++) {
      Var<String> subject = v("V" + random.nextInt(6));
      Equation<String> mark = Equation.of(subject, v("Ran" + step));
      int action = random.nextInt(6);
      if (action == 0) {
        Solver.Snapshot snapshot = tested.snapshot();
        List<Waiting<String>> before = tested.waiting();
        int count = marks.size();
        rollbacks.push(
            () -> {
              tested.rollback(snapshot);
              marks.subList(count, marks.size()).clear();
              assertThat(tested.waiting()).isEqualTo(before);
            });
      } else if (action == 1 && !rollbacks.isEmpty()) {
        rollbacks.pop().run();
      } else if (action < 4) {
        marks.add(mark);
        assertThat(
                tested
                    .whenKnown(subject, List.of(), step, head -> tested.unify(mark.right(), head))
                    .succeeded())
            .isTrue();
      } else {
        assertThat(
                tested
                    .unify(subject, random.nextInt(3) == 0 ? t("a") : v("V" + random.nextInt(6)))
                    .succeeded())
            .isTrue();
      }
      for (Equation<String> each : marks) {
        assertThat(tested.resolve(each.right()).isGround())
            .isEqualTo(tested.resolve(each.left()).isGround());
      }
    }
  }

  @Test
  void aCallbackThatIsAboutToRunNoLongerWaits() {
    Solver<String> own = new Solver<>();
    List<Integer> seen = new ArrayList<>();
    for (String subject : List.of("X", "X", "Y")) {
      assertThat(
              own.whenKnown(
                      v(subject),
                      List.of(),
                      subject,
                      head -> {
                        seen.add(own.waiting().size());
                        return Outcome.success();
                      })
                  .succeeded())
          .isTrue();
    }
    assertThat(own.unify(v("X"), t("a")).succeeded()).isTrue();
    assertThat(seen).containsExactly(1, 1);
  }
}
