package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import dev.unify.theory.Classes;
import java.util.List;
import org.junit.jupiter.api.Test;

class OriginsTest {
  private final Solver<String> solver = new Solver<>();

  @Test
  void aVariableCarriesItsNoteAndIsOtherwiseLikeAnyOther() {
    Var<String> noted = solver.freshFor(7);
    assertThat(noted.origin(Integer.class)).hasValue(7);
    assertThat(noted.origin(String.class)).isEmpty();
    assertThat(noted.name()).isEqualTo("_");
    assertThat(noted).isNotEqualTo(solver.freshFor(7));
    assertThat(solver.fresh().origin(Object.class)).isEmpty();
    assertThat(v("X").origin(Object.class)).isEmpty();
  }

  @Test
  void eachCopyHasTheNoteInAnySolver() {
    Scheme<String> scheme =
        solver.generalize(
            solver.inLevel(() -> SIG.app("f", solver.freshFor("kind"), solver.fresh())));
    assertThat(notes(solver.instantiate(scheme))).containsExactly("kind", "none").inOrder();
    assertThat(notes(new Solver<String>().instantiate(scheme, "use").term()))
        .containsExactly("kind", "none")
        .inOrder();
  }

  @Test
  void aVariableThatIsRenamedToAvoidCaptureKeepsItsNote() {
    Var<String> noted = solver.freshFor("kind");
    Scheme<String> scheme = Scheme.of(List.of(noted), SIG.app("f", noted, v("Free")));
    assertThat(solver.unify(v("Free"), noted).succeeded()).isTrue();
    Scheme<String> resolved = solver.resolve(scheme);
    assertThat(resolved.variables()).doesNotContain(noted);
    assertThat(notes(solver.instantiate(resolved))).containsExactly("kind", "kind");
  }

  private static List<String> notes(Term<String> term) {
    return term.variables().stream().map(x -> x.origin(String.class).orElse("none")).toList();
  }

  @Test
  void aPrimitiveTypeFindsABoxedOrigin() {
    Classes<String> classes =
        Classes.<String>builder()
            .declare(t("c(A)"), List.of())
            .instance(t("c(a)"), List.of(), 7)
            .build();
    Solver<String> own = new Solver<>(classes);
    Var<String> variable = own.freshFor(7);
    assertThat(own.require(Fixtures.SIG.app("c", variable), 7).succeeded()).isTrue();
    assertThat(own.whenKnown(variable, List.of(), 7, head -> Outcome.success()).succeeded())
        .isTrue();

    assertThat(Equation.of(variable, variable).withOrigin(7).origin(int.class)).hasValue(7);
    assertThat(variable.origin(int.class)).hasValue(7);
    assertThat(own.constraints().get(0).origin(int.class)).hasValue(7);
    assertThat(own.waiting().get(0).origin(int.class)).hasValue(7);
    assertThat(classes.evidence(own, t("c(a)"), List.of()).orElseThrow().origin(int.class))
        .hasValue(7);
    assertThat(variable.origin(long.class)).isEmpty();
  }
}
