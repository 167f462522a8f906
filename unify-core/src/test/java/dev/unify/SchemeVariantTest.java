package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import com.google.common.base.Splitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemeVariantTest {
  /** Reads {@code variables & body & constraints & cycles}, each list under some operator. */
  private static Scheme<String> scheme(String text) {
    List<Term<String>> parts =
        Splitter.on('&').splitToStream(text + "& none & none").map(Fixtures::t).toList();
    List<Term<String>> pairs = ((App<String>) parts.get(3)).args();
    Map<Var<String>, Term<String>> cycles = new LinkedHashMap<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      cycles.put((Var<String>) pairs.get(i), pairs.get(i + 1));
    }
    return Scheme.of(
        parts.get(0).variables(), ((App<String>) parts.get(2)).args(), parts.get(1), cycles);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "all(A, B) & f(A, B); all(A, B) & f(B, A); true",
        "all(A, B) & f(A, B); all(A) & f(A, A); false",
        "all(A) & f(A, X); all(B, C) & f(B, X); true",
        "all(A) & f(A, X); all(A) & f(A, Y); false",
        "all(A) & f(A, B); all(B) & f(B, A); false",
        "all(A) & f(A, B); all(B) & f(A, B); false",
        "all(A) & g(A); none & g(A); false",
        "all(A, C) & A & if(eq(A), c(A, C)); all(B, D) & B & if(eq(B), c(B, D)); true",
        "all(A) & A & if(eq(A), ord(A)); all(A) & A & if(ord(A), eq(A)); false",
        "all(A) & A & if(eq(A)); all(A) & A; false",
        "all(A, B) & f(A, B) & if(eq(A)); all(A, B) & f(A, B) & if(eq(B)); false",
        "all(A, B) & f(S, T) & none & is(S, f(A, S), T, f(T, B)); all(C, D) & f(U, V) & none & is(V, f(V, C), U, f(D, U)); true",
        "none & S & none & is(S, f(a, S)); none & S & none & is(S, f(b, S)); false",
        "all(A) & f(A, S) & none & is(S, g(a)); all(A) & f(S, A) & none & is(S, g(a)); false",
        "none & S & none & is(S, g(S)); all(S) & S & if(S, g(S)); false"
      })
  void onlyTheNamesOfItsOwnVariablesMayDiffer(String first, String second, boolean isVariant) {
    assertThat(scheme(first).isVariant(scheme(second))).isEqualTo(isVariant);
    assertThat(scheme(second).isVariant(scheme(first))).isEqualTo(isVariant);
  }

  private static Scheme<String> tower(String bottom) {
    Solver<String> solver = new Solver<>();
    Term<String> term = solver.inLevel(() -> SIG.app("f", solver.fresh(), t(bottom)));
    for (int i = 0; i < 100_000; i++) {
      term = SIG.app("f", term, term);
    }
    return solver.generalize(term);
  }

  @Test
  void deepAndSharedSchemesOfTwoSolversAreCompared() {
    assertThat(tower("a").isVariant(tower("a"))).isTrue();
    assertThat(tower("a").isVariant(tower("b"))).isFalse();
  }
}
