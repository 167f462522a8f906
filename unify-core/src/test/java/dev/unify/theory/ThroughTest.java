package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A conflict leads through the parts of a scheme that quantify nothing. */
class ThroughTest {
  private final Program program = new Program();
  private final Solver<String> solver = program.solver;
  private final Solver.Level function = solver.enterLevel();

  /** A let inside the function, with the variables A and V. */
  private Scheme<String> let(String type, String... calls) {
    return program.let(
        type,
        () -> {
          program.fresh("A V");
          program.run(calls);
        });
  }

  private void use(Scheme<String> scheme) {
    program.name("Use", solver.instantiate(scheme, "use").term());
  }

  @Test
  void itLeadsThroughLetsThatQuantifyNothing() {
    program.run("X = text");
    Scheme<String> first = let("V", "V = X");
    use(first);
    Scheme<String> second = let("g(V)", "V = Use");
    use(second);

    assertThat(program.conflictOf("Use = g(bool)"))
        .containsExactly("X = text", "V = X", "V = Use", "Use = g(bool)")
        .inOrder();
    assertThat(second.body()).isEqualTo(t("g(text)"));
    assertThat(second.freeVariables()).isEmpty();
    assertThat(solver.instantiate(second)).isEqualTo(t("g(text)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"A = A", "eq(A)", "C = f(C, C)"})
  void itLeadsThroughTheMonomorphicPartOfAPolymorphicLet(String more) {
    program.run("X = text");
    use(let("V", more, "V = h(A, g(X), C)"));
    assertThat(program.conflictOf("Use = h(int, g(bool), C)"))
        .containsExactly("X = text", "Use = h(int, g(bool), C)");
    program.run("Use = h(int, g(text), C)");
  }

  @Test
  void itLeadsThroughAConstraintsArgument() {
    program.run("X = char");
    use(let("A", "fits(A, X)"));
    assertThat(program.conflictOf("Use = text")).containsExactly("X = char", "use", "Use = text");
  }

  @Test
  void itLeadsIntoARecursiveType() {
    program.run("C = f(C, X)", "X = text");
    use(let("h(A, C)"));
    assertThat(program.conflictOf("Use = h(int, f(P, bool))"))
        .containsExactly("C = f(C, X)", "X = text", "Use = h(int, f(P, bool))");
  }

  @Test
  void aRecursiveTypeWithAQuantifiedVariableIsStillCopied() {
    program.run("X = text");
    Scheme<String> scheme = let("h(V, X)", "V = f(V, A)");
    use(scheme);
    program.run("Use = h(f(P, int), text)");
    use(scheme);
    program.run("Use = h(f(Q, bool), text)");
    assertThat(program.conflictOf("Use = h(R, bool)")).contains("X = text");
  }

  @Test
  void noRollbackChangesWhatASchemeMeans() {
    Solver.Snapshot before = solver.snapshot();
    program.run("X = text");
    Scheme<String> scheme = let("f(A, X)");
    Solver.Snapshot after = solver.snapshot();
    program.run("Y = int");
    solver.rollback(after);
    use(scheme);
    assertThat(program.conflictOf("Use = f(a, bool)")).contains("X = text");

    solver.rollback(before);
    program.run("X = bool");
    use(scheme);
    assertThat(program.conflictOf("Use = f(a, bool)")).containsExactly("Use = f(a, bool)");
  }

  @Test
  void anotherSolverAndTheOutermostLevelGetResolvedParts() {
    program.run("X = text");
    Solver<String> other = new Solver<>();
    Solving.succeeds(other.unify(t("X"), t("bool")));
    assertThat(other.instantiate(let("g(X)"), "use").term()).isEqualTo(t("g(text)"));
    function.close();
    assertThat(solver.instantiate(let("g(X)"), "use").term()).isEqualTo(t("g(text)"));
  }

  @Test
  void aLargePartIsResolvedInEachLaterScheme() {
    Term<String> written = t("X");
    Term<String> resolved = t("text");
    for (int i = 0; i < 3000; i++) {
      written = SIG.app("h", written, written);
      resolved = SIG.app("h", resolved, resolved);
    }
    program.run("X = text");
    program.name("Use", written);
    for (int i = 0; i < 3; i++) {
      Scheme<String> scheme = let("Use");
      assertThat(scheme.body().equals(resolved)).isTrue();
      use(scheme);
    }
  }

  @Test
  void aLetThatOnlyNamesAnotherKeepsItsOwnAssumptions() {
    Scheme<String> first = let("V", "V = text");
    program.inLevel(
        () -> {
          program.run("assume eq(text)");
          use(first);
        });
    assertThat(program.generalize("Use").constraints()).containsExactly(t("eq(text)"));
  }
}
