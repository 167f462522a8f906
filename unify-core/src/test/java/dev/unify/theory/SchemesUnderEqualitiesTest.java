package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.theory.Solving.succeeds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.Instance;
import dev.unify.Scheme;
import dev.unify.Solver;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules Take and Hold, where a definition has branches or stands in one. */
class SchemesUnderEqualitiesTest {
  private final Program p = new Program();

  @BeforeEach
  void declareTheSignature() {
    p.rigid("a");
    p.fresh("R");
  }

  @Test
  void anEqualityGoesIntoNoScheme() {
    p.branch("e", "assume e = int");
    assertThrows(IllegalStateException.class, () -> p.generalize("int"));
    assertThrows(
        IllegalStateException.class,
        () -> p.solver.generalizeAll(List.of(p.term("e"), p.term("a"))));
    assertThat(p.let("int", () -> p.branch("", "assume a = int")).variables()).isEmpty();
  }

  @Test
  void anEqualityThatFailedOrWasRolledBackDoesNotCount() {
    Scheme<String> scheme =
        p.let(
            "U",
            () -> {
              p.fresh("U");
              assertThat(p.could("assume a = int")).isTrue();
              assertThat(p.call("assume int = bool").succeeded()).isFalse();
            });
    assertThat(scheme.variables()).hasSize(1);
  }

  @Test
  void aHiddenTypeThatWasRefinedIsNotQuantified() {
    assertThat(p.let("e", () -> p.branch("e", "assume e = int")).variables()).isEmpty();
  }

  @Test
  void aWaitingEquationHoldsItsFlexibleVariablesAlsoThoseThatItGainsLater() {
    p.inLevel(
        () -> {
          p.run("assume a = int");
          Scheme<String> scheme =
              p.let(
                  "g(V, W, own)",
                  () -> {
                    p.fresh("U V W");
                    p.rigid("own");
                    p.run("R = g(U, own)", "U = list(V)");
                  });
          assertThat(scheme.variables()).containsExactly(p.term("W"), p.term("own"));
        });
  }

  @Test
  void aResultThatOnlyBranchesDecideIsLeftToTheUses() {
    Scheme<String> scheme =
        p.let(
            "U",
            () -> {
              p.fresh("U");
              p.branch("", "assume a = int", "U = int");
            });
    assertThat(scheme.variables()).isEmpty();
    assertThat(p.could("U = bool")).isFalse();
    p.run("U = a");
    assertThat(p.waitingEquations()).isEmpty();
  }

  @Test
  void aConstraintUnderAnEqualityAboutAnOuterVariableStays() {
    Scheme<String> scheme =
        p.let(
            "U",
            () -> {
              p.fresh("U");
              p.branch("", "assume a = int", "eq(U)");
            });
    assertThat(scheme.variables()).isEmpty();
    assertThat(p.waiting()).containsExactly("eq(U)");
  }

  @Test
  void aConstraintOnARefinedHiddenTypeIsTakenWithoutIt() {
    p.inLevel(
        () -> {
          p.run("assume a = bool");
          Scheme<String> scheme =
              p.let(
                  "U",
                  () -> {
                    p.fresh("U V");
                    p.run("V = int");
                    p.branch("e", "assume e = int", "fits(e, U)");
                  });
          Instance<String> use = p.solver.instantiate(scheme, "use");
          succeeds(use.outcome());
          assertThat(p.solver.resolve(use.constraints().get(0)).toString())
              .startsWith("fits(int, ");
        });
  }

  @Test
  void aQuestionInABranchSeesItsEqualitiesAndMayRefineAQuantifiedVariable() {
    Solver.Scope[] holes = new Solver.Scope[1];
    p.let(
        "U",
        () -> {
          p.fresh("U");
          p.inLevel(
              () -> {
                p.run("assume a = int");
                holes[0] = p.solver.scope();
              });
        });
    assertThat(
            p.solver.tryIn(
                holes[0],
                () -> {
                  p.run("a = int", "R = int", "assume U = list(a)", "eq(U)");
                  return p.waitingEquations().equals(List.of("R = int")) && p.waiting().isEmpty();
                }))
        .isTrue();
    assertThat(p.waitingEquations()).isEmpty();
    assertThat(p.could("a = int")).isFalse();
    assertThat(p.solver.tryIn(holes[0], () -> p.could("U = list(a)"))).isFalse();
  }
}
