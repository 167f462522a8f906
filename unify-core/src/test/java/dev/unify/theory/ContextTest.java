package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static dev.unify.theory.Solving.succeeds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.App;
import dev.unify.Fixtures;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Theory.Context;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What a caller's own theory can do with its context. */
class ContextTest {
  private static final Theory<String> EQ = Theories.instances(Map.of(t("eq(a)"), List.of()));

  /** {@code box(A)} equals {@code crate(A)}, if {@code A} has equality. */
  private static final Theory<String> BOXES =
      onPair("box", (box, context) -> context.require(SIG.app("eq", box.arg(0))));

  private static Theory<String> onPair(String op, BiConsumer<App<String>, Context<String>> rule) {
    return new Theory<>() {
      @Override
      public boolean equate(Term<String> left, Term<String> right, Context<String> context) {
        if (left instanceof App<String> app
            && app.op().equals(op)
            && right instanceof App<String> other
            && other.op().equals("crate")) {
          rule.accept(app, context);
          return true;
        }
        return false;
      }
    };
  }

  private static Theory<String> onGoal(BiConsumer<App<String>, Context<String>> rule) {
    return new Theory<>() {
      @Override
      public boolean reduce(App<String> goal, Context<String> context) {
        if (goal.op().equals("own")) {
          rule.accept(goal, context);
        }
        return goal.op().equals("own");
      }
    };
  }

  @Test
  void aContextIsOfNoUseAfterItsCall() {
    List<Context<String>> kept = new ArrayList<>();
    succeeds(new Solver<>(onGoal((goal, context) -> kept.add(context))).require(t("own"), "use"));
    Context<String> over = kept.get(0);
    App<String> a = SIG.app("a");
    List<Executable> calls =
        List.of(
            () -> over.head(a),
            () -> over.compare(a, a),
            () -> over.couldEqual(a, a),
            () -> over.match(a, a),
            () -> over.isFree(a),
            () -> over.remember(a, context -> a),
            () -> over.rigid("r"),
            () -> over.require(a),
            () -> over.peers(a, List.of()),
            () -> over.isEndless(0),
            over::theories,
            over::fresh,
            over::postpone,
            over::neededBy);
    for (Executable call : calls) {
      assertThat(assertThrows(IllegalStateException.class, call))
          .hasMessageThat()
          .startsWith("a context is valid only");
    }
  }

  @Test
  void aPairCanNeitherWaitNorHavePeers() {
    for (Theory<String> theory :
        List.of(
            onPair("box", (box, context) -> context.postpone()),
            onPair("box", (box, context) -> context.peers(box, List.of())))) {
      assertThat(
              assertThrows(
                  IllegalStateException.class,
                  () -> new Solver<>(theory).unify(t("box(a)"), t("crate"))))
          .hasMessageThat()
          .startsWith("only a constraint");
    }
  }

  @Test
  void itsArgumentsAreChecked() {
    assertThrows(
        IllegalArgumentException.class,
        () -> new Solver<>(EQ).inspect(t("a"), context -> context.rigid("")));
    Solver<String> solver =
        new Solver<>(onGoal((goal, context) -> context.peers(goal, List.of(1))));
    assertThat(
            assertThrows(IndexOutOfBoundsException.class, () -> solver.require(t("own(a)"), "use")))
        .hasMessageThat()
        .contains("must be less than size");
  }

  @Test
  void onlyAnOperatorThatNoTheoryTakesIsFree() {
    Solver<String> solver = new Solver<>(Theories.wildcard("error"));
    assertThat(solver.<Boolean>inspect(t("a"), context -> context.isFree(SIG.app("a")))).isTrue();
    assertThat(solver.<Boolean>inspect(t("a"), context -> context.isFree(SIG.app("error"))))
        .isFalse();
  }

  @Test
  void aTheoryThatLooksForEverIsStopped() {
    Solver<String> solver =
        new Solver<>(
            onGoal(
                (goal, context) -> IntStream.range(0, 5_000_000).forEach(i -> context.head(goal))));
    assertThat(assertThrows(IllegalStateException.class, () -> solver.require(t("own"), "use")))
        .hasMessageThat()
        .contains("1,000,016 steps");
  }

  @Test
  void whatAPairRequiresIsReducedWhereverThePairComesFrom() {
    Solver<String> solver =
        new Solver<>(
            BOXES.and(EQ).and(onGoal((goal, context) -> context.equate(goal.arg(0), t("crate")))));
    succeeds(solver.unify(t("box(a)"), t("crate")));
    assertThat(solver.unify(t("box(b)"), t("crate")).failure().message())
        .isEqualTo("no instance eq(b)");
    assertThat(solver.require(t("own(box(b))"), "use").failure().message())
        .isEqualTo("no instance eq(b)");
    Var<String> rigid = solver.rigid("r");
    try (Solver.Level branch = solver.enterLevel()) {
      succeeds(solver.assumeEqual(rigid, t("a"), branch));
      succeeds(solver.unify(v("R"), t("crate")));
    }
    assertThat(solver.unify(v("R"), t("box(b)")).failure().message())
        .isEqualTo("no instance eq(b)");
  }

  @Test
  void whatATheoryLooksAtIsInTheConflict() {
    List<BiPredicate<Term<String>, Context<String>>> looks =
        List.of(
            (part, context) -> context.head(part).equals(t("a")),
            (part, context) -> context.compare(part, t("a")) == Theory.Comparison.EQUAL,
            (part, context) -> !context.couldEqual(part, t("b")),
            (part, context) -> context.match(t("a"), part).isPresent());
    for (BiPredicate<Term<String>, Context<String>> isA : looks) {
      Theory<String> notA =
          onGoal(
              (goal, context) -> {
                if (isA.test(goal.arg(0), context)) {
                  context.refuse(List.of(), texts -> "it is a");
                }
              });
      Solver<String> solver =
          new Solver<>(
              notA.and(Theories.aliases(app -> app.op().equals("id") ? app.arg(0) : null)));
      succeeds(solver.unify(v("X"), t("a")));
      assertThat(solver.require(t("own(id(X))"), "use").failure().conflict()).hasSize(2);
    }
  }

  @Test
  void twoOperatorsThatSeemFreeMayStillMatchAnAssumptionOrAnInstance() {
    Theory<String> same = onPair("box", (box, context) -> {});
    Solver<String> solver =
        new Solver<>(
            same.and(
                Theories.instances(Map.of(t("eq(box(a))"), List.of(), t("eq(b)"), List.of()))));
    succeeds(solver.require(t("eq(crate)"), "use"));
    succeeds(solver.assume(t("ord(crate)"), "given"));
    succeeds(solver.assume(t("ord(b)"), "given"));
    succeeds(solver.assume(t("ord(c)"), "given"));
    succeeds(solver.require(t("ord(box(a))"), "use"));
  }

  @Test
  void aConstraintThatIsAVariableWaitsForItsOperator() {
    Solver<String> solver = new Solver<>(EQ);
    succeeds(solver.require(v("C"), "use"));
    assertThat(solver.unify(v("C"), t("eq(b)")).succeeded()).isFalse();
  }

  @Test
  void aMatchGivesNoVariableThatATheoryBoundOrHid() {
    Theory<String> through =
        onPair(
            "box",
            (box, context) -> {
              Var<String> between = context.fresh();
              context.equate(box.arg(0), SIG.app("g", between));
              context.equate(between, t("a"));
            });
    Theory<String> hiding =
        onPair("pack", (pack, context) -> context.equate(pack.arg(0), context.rigid("hidden")));
    Solver<String> solver = new Solver<>(through.and(hiding));
    assertThat(
            solver.<Optional<Substitution<String>>>inspect(
                t("crate"), context -> context.match(t("box(P)"), t("crate"))))
        .hasValue(Fixtures.subst("P = g(a)"));
    assertThat(
            solver.<Optional<Substitution<String>>>inspect(
                t("crate"), context -> context.match(t("pack(P)"), t("crate"))))
        .isEmpty();
  }

  @Test
  void comparisonsThatNestWithoutEndAreStopped() {
    Solver<String> solver =
        new Solver<>(onPair("box", (box, context) -> context.compare(box, t("crate"))));
    assertThat(
            assertThrows(IllegalStateException.class, () -> solver.unify(t("box(a)"), t("crate"))))
        .hasMessageThat()
        .contains("more than 64 deep");
  }

  @Test
  void aPairThatRequiresSomethingIsNotYetEqual() {
    assertThat(
            new Solver<>(BOXES)
                .<Theory.Comparison>inspect(
                    t("a"), context -> context.compare(t("box(b)"), t("crate"))))
        .isEqualTo(Theory.Comparison.UNDECIDED);
  }
}
