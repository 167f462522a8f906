package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;

import dev.unify.Scheme;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of scopes for what a scheme gets. Each test starts with its rule's name. */
class GeneralizingTest {
  private final Program p = new Program();

  @Test
  void takeReachesIntoBranchesOfTheDefinition() {
    Scheme<String> scheme =
        p.let(
            "V",
            () -> {
              p.fresh("V");
              p.inLevel(() -> p.run("assume show(char)", "eq(V)"));
            });
    assertThat(scheme.toString()).isEqualTo("forall _1. eq(_1) => _1");
    assertThat(p.waiting()).isEmpty();
  }

  @Test
  void takeLeavesWhatAnEarlierLevelLeftWaiting() {
    p.fresh("X");
    p.inLevel(
        () -> {
          p.fresh("U");
          p.run("elem(X, U)", "eq(U)");
        });
    Scheme<String> scheme =
        p.let(
            "V",
            () -> {
              p.fresh("V");
              p.run("elem(X, V)");
            });

    assertThat(scheme.variables()).isEmpty();
    assertThat(p.could("X = text")).isFalse();
  }

  @Test
  void takeLeavesAConstraintOnABranchsHiddenType() {
    Scheme<String> scheme =
        p.let(
            "V",
            () -> {
              p.fresh("V");
              p.inLevel(
                  () -> {
                    p.rigid("e");
                    p.run("fits(e, V)");
                  });
            });

    assertThat(scheme.variables()).isEmpty();
    assertThat(p.waiting()).containsExactly("fits(e, V)");
    p.run("V = int");
    assertThat(p.waiting()).isEmpty();
  }

  @Test
  void takeLeavesAConstraintThatAnOuterVariableMaySolve() {
    p.fresh("X");
    Scheme<String> scheme =
        p.let(
            "r",
            () -> {
              p.rigid("r");
              p.run("fits(r, X)");
            });

    assertThat(scheme.toString()).isEqualTo("forall r. r");
    assertThat(p.could("X = char")).isFalse();
  }

  @Test
  void holdMovesAVariableOutWithTheConstraintThatMentionsIt() {
    Scheme<String> outer =
        p.let(
            "int",
            () -> {
              Scheme<String> inner =
                  p.let(
                      "V",
                      () -> {
                        p.fresh("V W");
                        p.run("fits(V, W)");
                        p.inLevel(
                            () -> {
                              p.rigid("e");
                              p.run("fits(e, W)");
                            });
                      });
              assertThat(inner.variables()).containsExactly(p.term("V"));
              assertThat(inner.freeVariables()).containsExactly(p.term("W"));
              p.inLevel(
                  () -> {
                    p.rigid("d");
                    assertThat(p.could("W = d")).isFalse();
                  });
            });
    assertThat(outer.constraints()).isEmpty();
  }

  @Test
  void holdCountsAQuantifiedVariableAsRigidInAssumptions() {
    p.fresh("X");
    p.inLevel(
        () -> {
          p.fresh("V");
          p.inLevel(() -> p.run("assume eq(V)", "eq(int)", "eq(char)", "eq(X)"));
        });
    assertThat(p.waiting()).hasSize(3);

    assertThat(p.generalize("V").toString()).isEqualTo("forall _1. _1");
    assertThat(p.waiting()).containsExactly("eq(char)", "eq(X)");
    assertThat(p.conflictOf("X = list(text)")).containsExactly("eq(X)", "X = list(text)").inOrder();
  }

  @Test
  void declareGivesEveryAssumptionOfTheLevelInOrder() {
    Scheme<String> scheme =
        p.let(
            "f(r, q)",
            () -> {
              p.rigid("r q");
              p.run("assume show(q)", "assume eq(r)", "assume eq(char)", "assume ord(r)");
            });
    assertThat(scheme.toString()).isEqualTo("forall r q. show(q), eq(char), ord(r) => f(r, q)");
    assertThat(p.generalize("int").constraints()).isEqualTo(scheme.constraints());
  }

  @Test
  void declareGivesNoAssumptionOfABranchACallbackOrARollback() {
    Scheme<String> scheme =
        p.let(
            "r",
            () -> {
              p.rigid("r");
              p.inLevel(() -> p.run("assume show(r)", "show(r)"));
              assertThat(p.could("assume eq(r)")).isTrue();
              Solving.succeeds(
                  p.solver.whenKnown(
                      p.term("int"), List.of(), "later", head -> p.call("assume ord(r)")));
            });
    assertThat(scheme.toString()).isEqualTo("forall r. r");
  }

  @Test
  void declareUsesTheLevelThatMadeTheVariablesAfterALaterOneWasClosed() {
    p.inLevel(
        () -> {
          p.rigid("r");
          p.run("assume eq(char)");
        });
    p.inLevel(
        () -> {
          p.fresh("V");
          p.run("eq(V)");
        });
    p.inLevel(
        () -> {
          p.fresh("W K");
          p.run("K = int");
        });
    p.inLevel(
        () -> {
          p.rigid("q");
          p.run("assume ord(q)");
        });

    assertThat(Stream.of("r", "V", "W", "K", "q").map(type -> p.generalize(type).toString()))
        .containsExactly(
            "forall r. eq(char) => r",
            "forall _1. eq(_1) => _1",
            "forall _1. _1",
            "int",
            "forall q. ord(q) => q")
        .inOrder();
  }

  @Test
  void declareIsNotMisledByAnEarlierLevelsVariableInAnOuterType() {
    p.fresh("X");
    p.inLevel(
        () -> {
          p.fresh("U");
          p.run("U = int", "X = list(U)");
        });
    Scheme<String> scheme = p.let("X", () -> p.run("assume eq(char)", "eq(char)"));
    assertThat(scheme.toString()).isEqualTo("eq(char) => list(int)");
  }

  @Test
  void declareQuantifiesNoRigidVariableWithoutWhatWasAssumedOfIt() {
    Scheme<String> scheme =
        p.let(
            "e",
            () ->
                p.inLevel(
                    () -> {
                      p.rigid("e");
                      p.run("assume show(e)", "show(e)");
                    }));
    assertThat(scheme.toString()).isEqualTo("e");
  }

  @Test
  void aVariableInAnUnusedArgumentIsNotQuantifiedWithoutItsConstraint() {
    Scheme<String> scheme =
        p.let(
            "tagged(int, V)",
            () -> {
              p.fresh("V");
              p.run("eq(V)");
            });
    assertThat(scheme.variables()).isEmpty();
    assertThat(p.waiting()).containsExactly("eq(V)");
  }

  @Test
  void inAnOpenWorldAGoalThatNoInstanceCouldMatchGoesIntoTheScheme() {
    Classes<String> open = Program.CLASSES.toBuilder().openWorld().build().toBuilder().build();
    Program later = new Program(open);
    Scheme<String> scheme =
        later.let(
            "V",
            () -> {
              later.fresh("V");
              later.run("show(g(V))");
            });

    assertThat(scheme.toString()).isEqualTo("forall _1. show(g(_1)) => _1");
    assertThat(later.could("show(g(int))")).isFalse();
    assertThat(p.could("show(g(V))")).isFalse();
  }

  @Test
  void whatAnotherTheoryMightDecideIsNotAmbiguous() {
    Scheme<String> scheme =
        p.let(
            "V",
            () -> {
              p.fresh("V W E U");
              p.run("oneOf(V, list(W), int)", "elem(W, E)", "fits(V, U)");
            });
    assertThat(Program.CLASSES.ambiguous(scheme)).containsExactly(p.term("U"));
  }
}
