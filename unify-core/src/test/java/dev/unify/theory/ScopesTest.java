package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;

import dev.unify.App;
import dev.unify.Collecting;
import dev.unify.Failure;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The rules of scopes for what waits and what is assumed. Each test starts with its rule's name.
 */
class ScopesTest {
  private final Program p = new Program();

  @Test
  void waitAPremiseSeesTheAssumptionsOfItsGoal() {
    p.fresh("X");
    p.inLevel(() -> p.run("assume eq(char)", "eq(X)"));
    assertThat(p.could("X = list(list(char))")).isTrue();
    p.run("eq(list(X))");
    assertThat(p.could("X = list(list(char))")).isFalse();
  }

  @Test
  void makeAPremisesOwnVariableIsNotAnInnerLets() {
    p.fresh("X");
    p.run("eq(bag(X))");
    Scheme<String> inner =
        p.let(
            "E",
            () -> {
              p.fresh("E");
              p.run("elem(X, E)");
            });

    assertThat(inner.variables()).isEmpty();
    assertThat(p.could("X = bits")).isTrue();
    assertThat(p.could("X = text")).isFalse();
  }

  @Test
  void makeAlsoWhenTheGoalWakesInsideTheLet() {
    p.fresh("X C");
    p.run("eq(X)");
    Scheme<String> inner =
        p.let(
            "E",
            () -> {
              p.fresh("E");
              p.run("eq(X)", "X = bag(C)", "elem(C, E)");
            });

    assertThat(inner.variables()).isEmpty();
    assertThat(p.could("C = text")).isFalse();
  }

  @Test
  void makeAHiddenTypeCannotReachAnOuterPremise() {
    p.fresh("X");
    p.run("eq(bag(X))");
    p.inLevel(
        () -> {
          p.rigid("e");
          p.fresh("V");
          p.run("elem(X, V)");
          assertThat(p.call("V = e").failure().kind()).isEqualTo(Failure.Kind.ESCAPE);
        });
  }

  @Test
  void assumeAGoalThatCouldBeAssumedWaitsEvenIfAnInstanceSolvesIt() {
    p.fresh("X");
    p.run("assume eq(X)", "eq(int)");
    assertThat(p.waiting()).containsExactly("eq(int)");
    p.run("X = char");
    assertThat(p.waiting()).isEmpty();
  }

  @Test
  void assumeAChoiceKeepsItsLastCandidateBack() {
    p.rigid("r");
    p.fresh("V");
    p.run("assume oneOf(g(r), g(int), int)", "oneOf(g(V), g(int), int)");

    assertThat(p.could("V = int")).isTrue();
    assertThat(p.could("V = char")).isFalse();
    p.run("V = r");
    assertThat(p.waiting()).isEmpty();
  }

  @Test
  void assumeAnOpenRowGainsNoFieldThatMayBeAssumed() {
    p.rigid("r");
    p.fresh("R T");
    p.run("assume x(int, r)", "x(T, R)", "R = r", "T = int");
    assertThat(p.waiting()).isEmpty();
  }

  @Test
  void assumeGivesAReadFieldItsType() {
    p.rigid("r");
    p.run("assume x(int, r)", "x(T, r)", "x(U, y(char, r))");

    assertThat(p.resolved("f(T, U)")).isEqualTo("f(int, int)");
    assertThat(p.waiting()).isEmpty();
    assertThat(p.could("y(V, r)")).isFalse();
    assertThat(p.conflictOf("x(char, r)")).containsExactly("x(char, r)");
  }

  @Test
  void assumeKeepsATheorysEquationThatTheAssumptionAgreesWith() {
    Solver<String> solver =
        new Solver<>(
            new Theory<>() {
              @Override
              public boolean reduce(App<String> constraint, Context<String> context) {
                context
                    .peers(constraint, List.of(0))
                    .forEach(peer -> context.equate(constraint.arg(1), peer.arg(1)));
                return true;
              }
            });
    Solving.succeeds(solver.assume(p.term("key(a, b)"), "given"));
    Solving.succeeds(solver.require(p.term("key(a, K)"), "wanted"));

    assertThat(solver.resolve(p.term("K"))).isEqualTo(p.term("b"));
    assertThat(solver.constraints()).isEmpty();
  }

  @Test
  void assumeLooksThroughAnAliasAtTheRoot() {
    Scheme<String> scheme =
        p.let(
            "r",
            () -> {
              p.rigid("r");
              p.run("assume eq(r)", "assume sortable(r)", "ord(r)", "sortable(r)");
            });
    assertThat(scheme.toString()).isEqualTo("forall r. sortable(r) => r");
  }

  @Test
  void apartAChoiceTakesTheCandidateThatNeedsNoEscape() {
    p.fresh("X");
    p.inLevel(
        () -> {
          p.rigid("e");
          p.fresh("V");
          p.run("oneOf(X, e, int)", "oneOf(Named, e, int)", "oneOf(V, e, int)");
        });
    assertThat(p.resolved("f(X, Named)")).isEqualTo("f(int, int)");
    assertThat(p.waiting()).containsExactly("oneOf(V, e, int)");
  }

  @Test
  void apartAlsoOnceAVariableMovesOut() {
    p.fresh("X");
    p.inLevel(
        () -> {
          p.rigid("e");
          p.fresh("V W");
          p.run("oneOf(V, e, int)", "oneOf(W, e, int)", "X = g(V)");
        });
    p.solver.keepMonomorphic(p.term("W"));
    assertThat(p.resolved("f(V, W)")).isEqualTo("f(int, int)");
  }

  @Test
  void apartAGoalDoesNotWaitForAnAssumptionOrInstanceThatNeedsAnEscape() {
    p.fresh("X");
    p.inLevel(
        () -> {
          p.rigid("e");
          p.fresh("V");
          p.run("assume show(g(e))", "show(g(V))", "elem(list(V), e)");
          assertThat(p.could("show(g(X))")).isFalse();
          p.run("dif(X, e)");
        });
    assertThat(p.waiting()).containsExactly("dif(X, e)");
  }

  @Test
  void apartATheorysOwnPatternMayStandForARigidVariable() {
    List<Theory.Comparison> answers = new ArrayList<>();
    p.inLevel(
        () -> {
          p.rigid("e");
          p.fresh("V");
          for (String goal : List.of("f(e, V)", "f(e, g(Pattern))")) {
            answers.add(
                p.solver.inspect(
                    p.term(goal),
                    context -> context.compare(p.term("f(Pattern, Other)"), p.term(goal))));
          }
        });
    assertThat(answers)
        .containsExactly(Theory.Comparison.UNDECIDED, Theory.Comparison.APART)
        .inOrder();
  }

  @Test
  void joinNeedsTheSameAssumptions() {
    p.fresh("C D E F");
    p.inLevel(
        () -> p.run("assume elem(C, char)", "elem(C, E)", "assume show(char)", "elem(D, int)"));
    p.run("elem(D, F)", "elem(C, F)");

    assertThat(p.resolved("E")).isEqualTo("char");
    assertThat(p.could("F = bits")).isTrue();
  }

  @Test
  void joinWakesAGoalWhenItsAssumptionComesToAgree() {
    p.fresh("C D E");
    p.run("assume elem(C, char)", "elem(D, list(E))");
    assertThat(p.could("C = D")).isFalse();
  }

  @Test
  void explainJudgesEachVariableAtItsLevel() {
    p.fresh("X Y");
    p.inLevel(
        () -> {
          p.rigid("e");
          p.run("Y = char", "oneOf(X, e, int)", "Other = g(X)");
          assertThat(p.conflictOf("X = Y"))
              .containsExactly("Y = char", "oneOf(X, e, int)", "X = Y")
              .inOrder();
        });
  }

  @Test
  void explainNamesTheEquationThatMovedAVariableOut() {
    p.fresh("X");
    p.inLevel(
        () -> {
          p.rigid("e");
          p.fresh("V W");
          p.run("W = int", "assume show(g(e))", "X = list(V)", "eq(W)");
          assertThat(p.conflictOf("show(g(V))")).containsExactly("show(g(V))");
          p.run("oneOf(V, e, int)");
          assertThat(p.conflictOf("V = e"))
              .containsExactly("X = list(V)", "oneOf(V, e, int)", "V = e")
              .inOrder();
        });
  }

  @Test
  void explainTakesALevelAsGivenIfNoEquationLedToIt() {
    p.inLevel(() -> p.fresh("V"));
    p.solver.keepMonomorphic(p.term("V"));
    p.inLevel(
        () -> {
          p.rigid("e");
          p.run("Other = int", "oneOf(V, e, int)");
          assertThat(p.conflictOf("V = e")).containsExactly("oneOf(V, e, int)", "V = e").inOrder();
        });
  }

  @Test
  void aLoopIsNoProofAfterARecursiveType() {
    p.run("R = f(int, R)", "eq(f(R, int))");
    assertThat(
            p.call("eq(f(R, knot))").failure().reason(NoInstance.class).orElseThrow().isEndless())
        .isTrue();
  }

  @Test
  void anAnswerThatWaitsServesNoOtherRequest() {
    p.fresh("X Y V");
    Term<String> deep = p.term("V");
    for (int i = 0; i < 40; i++) {
      deep = SIG.app("list", deep);
    }
    p.name("deep", deep);
    p.run("eq(X)", "eq(Y)", "f(X, Y) = f(deep, deep)");
    assertThat(p.waiting()).containsExactly("eq(X)", "eq(Y)");
  }

  @Test
  void aVariableThatLivesLongLetsGoOfGoalsThatWereSolved() {
    p.fresh("Lasting Previous");
    WeakReference<Object> first = new WeakReference<>(p.term("Previous"));
    p.run("fits(Lasting, Previous)");
    for (int i = 0; i < 100; i++) {
      p.fresh("Next");
      p.run("fits(Lasting, Next)", "Previous = int");
      p.name("Previous", p.term("Next"));
      p.solver.forgetHistory();
    }
    Collecting.awaitCleared(first);
    assertThat(p.waiting()).hasSize(1);
  }
}
