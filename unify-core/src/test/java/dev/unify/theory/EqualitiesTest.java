package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.t;
import static dev.unify.theory.Solving.succeeds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.NotRigid;
import dev.unify.Outcome;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules Learn, Refine and Forget. */
class EqualitiesTest {
  private Program p = new Program();

  @BeforeEach
  void declareTheSignature() {
    p.rigid("a b");
  }

  private void use(Solver<String> solver) {
    p = new Program(solver);
    declareTheSignature();
  }

  @Test
  void anEqualityHoldsForItsLevelAloneAlsoWithoutATheory() {
    use(new Solver<>());
    p.inLevel(
        () -> {
          p.fresh("X Y");
          p.run("assume a = list(int)", "a = list(X)", "Y = a");
          assertThat(p.head("a")).isEqualTo("list(int)");
          assertThat(p.resolved("g(a, X, Y)")).isEqualTo("g(a, int, a)");
          assertThat(p.solver.substitution().asMap()).hasSize(2);
          assertThat(p.could("a = list(bool)")).isFalse();
        });
    assertThat(p.head("a")).isEqualTo("a");
    assertThat(p.could("a = list(int)")).isFalse();
  }

  @Test
  void equalitiesNestAndARollbackTakesOneBack() {
    p.inLevel(
        () -> {
          p.rigid("e");
          p.run("assume a = list(e)");
          p.branch("", "assume e = int", "a = list(int)");
          assertThat(p.could("a = list(int)")).isFalse();
          Solver.Snapshot before = p.solver.snapshot();
          p.run("assume a = list(bool)", "e = bool");
          p.inLevel(
              () -> {
                p.solver.rollback(before);
                assertThat(p.could("e = bool")).isFalse();
                assertThat(p.could("a = list(e)")).isTrue();
              });
        });
  }

  @Test
  void theDeeperOfTwoVariablesIsRefinedAlsoAfterAnotherPartHoldsIt() {
    p.inLevel(
        () -> {
          p.rigid("e");
          p.run("assume g(a, b) = g(list(e), e)");
          assertThat(p.head("e")).isEqualTo("b");
          assertThat(p.head("b")).isEqualTo("b");
        });
  }

  @Test
  void aShortcutThroughLinksServesNoOtherBranch() {
    p.rigid("c d");
    p.run("assume a = b", "assume b = c");
    p.branch("", "assume c = d", "assume d = int", "a = int", "a = int");
    p.branch("", "assume c = bool", "a = bool");
    assertThat(p.head("a")).isEqualTo("c");
  }

  @Test
  void aDeadBranchFailsAsAnEquationWouldAndAssumesNothing() {
    Failure<String> clash = p.call("assume g(a, a) = g(int, bool)").failure();
    assertThat(clash.toString()).isEqualTo("CLASH: cannot unify int with bool");
    assertThat(clash.path()).containsExactly(1);
    assertThat(clash.reason(NotRigid.class)).isEmpty();
    assertThat(p.head("a")).isEqualTo("a");
    for (String cyclic : List.of("assume a = list(a)", "assume list(a) = a")) {
      assertThat(p.call(cyclic).failure().toString()).startsWith("OCCURS: a occurs in list(a)");
    }
    p.run("assume a = list(b)");
    assertThat(p.call("assume b = list(a)").failure().kind()).isEqualTo(Failure.Kind.OCCURS);
  }

  @Test
  void aFlexibleVariableIsNoDeadBranch() {
    p.fresh("X Y");
    p.run("X = list(Y)");
    Failure<String> failure = p.call("assume g(a, int) = g(X, bool)").failure();
    assertThat(failure.kind()).isEqualTo(Failure.Kind.CLASH);
    assertThat(failure.reason(NotRigid.class).orElseThrow().variable()).isEqualTo(p.term("Y"));
    assertThat(failure.message())
        .matches("cannot assume g.a, int. = g.list.(.+)., bool., since \\1 is not known yet");
    assertThat(failure.conflict()).containsExactly(failure.equation());
    assertThat(p.head("a")).isEqualTo("a");
  }

  @Test
  void anEqualityFromAFailureIsAssumedAgain() {
    p.fresh("X");
    Equation<String> equality = p.call("assume X = int").failure().equation();
    assertThat(equality.isAssumption()).isTrue();
    assertThat(equality.isConstraint()).isFalse();
    assertThat(equality.toString()).matches("assume .+ = int");
    assertThat(equality)
        .isNotEqualTo(Equation.of(p.term("X"), t("int")).withOrigin("assume X = int"));
    p.run("X = a");
    succeeds(p.solver.unify(equality.withOrigin("again")));
    assertThat(p.head("a")).isEqualTo("int");
  }

  @Test
  void aBindingHasEachDeeperRefinedVariableReplaced() {
    p.fresh("X Y");
    p.inLevel(
        () -> {
          p.rigid("e hidden");
          p.fresh("U");
          p.run("assume e = list(a)", "U = g(e, b)", "X = list(U)");
          p.rigid("d");
          p.run("assume d = list(hidden)");
          assertThat(p.call("Y = d").failure().kind()).isEqualTo(Failure.Kind.ESCAPE);
        });
    assertThat(p.resolved("X")).isEqualTo("list(g(list(a), b))");
  }

  @Test
  void aliasesExpandFirst() {
    p.fresh("Unused");
    p.run("assume tagged(a, Unused) = g(int)", "assume b = id(b)", "a = int");
    assertThat(p.head("b")).isEqualTo("b");
    p.run("Unused = b");
  }

  @Test
  void aRigidRestIsOpenAndTheCommonRestIsHidden() {
    p.inLevel(
        () -> {
          p.fresh("T Rest");
          p.run(
              "assume x(int, a) = y(bool, b)", "y(T, a)", "a = y(bool, Rest)", "b = x(int, Rest)");
          assertThat(p.resolved("T")).isEqualTo("bool");
          assertThat(((Var<String>) p.solver.head(p.term("Rest"))).isRigid()).isTrue();
          assertThat(p.could("a = y(bool, nil)")).isFalse();
        });
    assertThat(p.solver.substitution().asMap().keySet()).containsNoneOf(p.term("a"), p.term("b"));
  }

  @Test
  void anEqualityMayBeRecursiveThroughAGuard() {
    p.fresh("X");
    p.inLevel(
        () -> {
          p.rigid("e");
          p.run("assume e = f(int, e)", "e = f(int, f(int, e))", "eq(e)", "X = e");
        });
    assertThat(p.solver.resolve(p.term("X")).variables()).doesNotContain(p.term("e"));
    p.run("X = f(int, X)");
    assertThat(p.waiting()).isEmpty();
  }

  @Test
  void aUsersTheorySeesFlexibleVariablesAndItsConstraintsAreDropped() {
    use(
        new Solver<>(
            new Theory<>() {
              @Override
              public boolean equate(
                  Term<String> left, Term<String> right, Context<String> context) {
                if (!(left instanceof App<String> app && app.op().equals("boxed"))) {
                  return false;
                } else if (context.head(app.arg(0)) instanceof Var<String> x && !x.isRigid()) {
                  context.equate(
                      x,
                      SIG.app(
                          "pair",
                          right,
                          right.equals(t("skolem")) ? context.rigid("s") : context.fresh()));
                  context.require(t("never"));
                  return true;
                }
                throw new ArithmeticException();
              }
            }));
    assertThat(p.call("assume boxed(a) = skolem").failure().kind()).isEqualTo(Failure.Kind.ESCAPE);
    p.run("assume boxed(a) = int");
    assertThat(p.head("a")).startsWith("pair(int, ");
    assertThat(p.waiting()).isEmpty();
    assertThrows(ArithmeticException.class, () -> p.call("assume g(b, boxed(a)) = g(int, int)"));
    assertThat(p.could("b = int")).isFalse();
  }

  @Test
  void constraintsLookThroughAnEqualityAlsoWhenTheyWakeAfterItsLevel() {
    p.fresh("X");
    p.branch("", "assume a = int", "eq(list(a))", "dif(a, bool)", "oneOf(a, bool, int)", "eq(X)");
    assertThat(p.could("eq(list(a))")).isFalse();
    assertThat(p.waiting()).containsExactly("eq(X)");
    p.run("X = a");
    assertThat(p.waiting()).isEmpty();
  }

  @Test
  void anAssumptionFromBeforeTheEqualityIsFoundUnderItsNewForm() {
    p.run("assume ord(list(a))", "assume ord(list(bool))", "assume ord(list(char))");
    p.branch("e", "assume a = list(e)", "assume e = b", "eq(list(list(b)))", "ord(list(list(b)))");
    p.branch("", "assume a = b", "ord(list(b))");
    assertThat(p.could("ord(list(b))")).isFalse();
    assertThat(p.waiting()).isEmpty();
  }

  @Test
  void largeTermsThatWereEqualInABranchAreNotAfterIt() {
    use(new Solver<>());
    p.name("L", deep(3000, p.term("a")));
    p.name("R", deep(3000, t("int")));
    p.branch("", "assume a = int", "L = R", "L = R");
    assertThat(p.could("L = R")).isFalse();
    p.branch("", "assume a = int", "L = R");
    p.inLevel(
        () -> {
          p.run("assume b = int");
          assertThat(p.could("L = R")).isFalse();
        });
  }

  @Test
  void aGoalThatOneBranchSolvesIsNotSolvedForAnotherInTheSameCall() {
    p.fresh("X");
    Term<String> type = p.term("a");
    for (int i = 0; i < 40; i++) {
      type = SIG.app("list", type);
    }
    p.name("Long", type);
    p.branch("", "assume a = int", "eq(X)");
    p.branch("", "assume b = int", "eq(X)");
    assertThat(p.could("X = Long")).isFalse();
  }

  @Test
  void whatATheoryRemembersSeesNoEquality() {
    Object key = new Object();
    p.run("assume a = int");
    Term<String> a = p.term("a");
    assertThat(p.solver.<Term<String>>inspect(a, context -> context.head(a))).isEqualTo(t("int"));
    assertThat(
            p.solver.<Term<String>>inspect(a, context -> context.remember(key, own -> own.head(a))))
        .isEqualTo(a);
  }

  @Test
  void aCallbackSeesItsOwnEqualitiesAndEndsThoseThatItAssumes() {
    List<String> ran = new ArrayList<>();
    Function<App<String>, Outcome<String>> callback =
        head -> {
          ran.add(head.op());
          return p.call("assume b = bool");
        };
    p.fresh("X");
    succeeds(p.solver.whenKnown(p.term("X"), List.of(), "outside", callback));
    p.inLevel(
        () -> {
          p.run("assume a = int");
          succeeds(p.solver.whenKnown(p.term("X"), List.of(), "inside", callback));
        });
    p.run("X = a");
    assertThat(ran).containsExactly("int");
    assertThat(p.could("b = bool")).isFalse();
    p.inLevel(
        () -> {
          p.run("assume a = int");
          assertThat(p.solver.waiting()).hasSize(1);
        });
  }

  @Test
  void evidenceLooksThroughEqualitiesInTheirScopeAndAfterIt() {
    p.inLevel(
        () -> {
          p.rigid("e");
          p.run("assume a = f(int, e)", "assume ord(e)", "eq(a)");
          assertThat(Program.CLASSES.evidence(p.solver, p.term("eq(a)"), List.of(p.term("ord(e)"))))
              .isPresent();
        });
    List<Term<String>> given = List.of(p.term("ord(e)"));
    List<Equation<String>> equalities = List.of(Equation.of(p.term("a"), p.term("f(int, e)")));
    Evidence<String> found =
        Program.CLASSES.evidence(p.solver, p.term("eq(a)"), given, equalities).orElseThrow();
    assertThat(found.constraint()).isEqualTo(p.term("eq(f(int, e))"));
    assertThat(Lists.transform(found.premises(), Evidence::kind))
        .containsExactly(Evidence.Kind.INSTANCE, Evidence.Kind.SUPERCLASS)
        .inOrder();
    assertThat(Program.CLASSES.evidence(p.solver, p.term("eq(a)"), given)).isEmpty();
  }

  @Test
  void evidenceRefusesEqualitiesThatCannotBeAssumedAndLeavesNoTrace() {
    p.inLevel(() -> p.fresh("U"));
    for (String other : List.of("bool", "U")) {
      List<Equation<String>> equalities =
          List.of(Equation.of(p.term("a"), t("int")), Equation.of(p.term("a"), p.term(other)));
      assertThat(
              assertThrows(
                  IllegalArgumentException.class,
                  () -> Program.CLASSES.evidence(p.solver, p.term("eq(a)"), List.of(), equalities)))
          .hasMessageThat()
          .startsWith("the equality a = ");
    }
    assertThat(p.head("a")).isEqualTo("a");
    assertThat(p.generalize("U").variables()).hasSize(1);
  }
}
