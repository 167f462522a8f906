package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import dev.unify.Outcome;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Cases in which a theory meets levels, schemes, size or another theory. */
class TheoriesTogetherTest extends Solving {
  private static Term<String> wide(Term<String> argument) {
    return SIG.app("wide", Collections.nCopies(300, argument));
  }

  @Test
  void theErrorTypeDoesNotJoinTwoTypesInALargeEquation() {
    Term<String> faulty = t("g(error)");
    Term<String> first = t("g(a)");
    Term<String> second = t("g(b)");
    assertThat(
            text(
                solver.unify(
                    SIG.app("h", wide(t("a")), faulty, faulty, first),
                    SIG.app("h", wide(t("a")), first, second, second))))
        .isEqualTo("cannot unify a with b");
  }

  @Test
  void anUnusedArgumentCarriesNoConstraintAway() {
    Scheme<String> scheme =
        solver.generalize(
            solver.inLevel(
                () -> {
                  Var<String> inner = solver.fresh();
                  Var<String> unused = solver.fresh();
                  succeeds(
                      solver.require(
                          SIG.app("eq", SIG.app("id", SIG.app("tagged", v("X"), inner))), 1));
                  succeeds(
                      solver.require(
                          SIG.app("dif", SIG.app("tagged", v("Y"), inner), t("g(a)")), 2));
                  succeeds(solver.require(SIG.app("dif", v("Z"), unused), 3));
                  return SIG.app("tagged", inner, unused);
                }));
    assertThat(scheme.constraints()).isEmpty();
    assertThat(add("X = b")).isEqualTo("no instance eq(b)");
    assertThat(outcome("Y = a").succeeded()).isFalse();
    assertThat(solver.constraints()).hasSize(3);
  }

  @Test
  void anEnclosingLetDoesNotTakeAnInnerSchemesConstraintAgain() {
    Scheme<String> outer =
        solver.generalize(
            solver.inLevel(
                () -> {
                  Var<String> x = solver.fresh();
                  Scheme<String> inner =
                      solver.generalize(
                          solver.inLevel(
                              () -> {
                                Var<String> y = solver.fresh();
                                succeeds(solver.require(SIG.app("dif", x, y), "use"));
                                return y;
                              }));
                  succeeds(solver.unify(solver.instantiate(inner), t("a")));
                  return x;
                }));
    assertThat(outer.toString()).isEqualTo("forall _1. dif(_1, a) => _1");
  }

  @Test
  void aRecursiveSchemeKeepsTheDefinitionOfEachOfItsVariables() {
    Scheme<String> scheme =
        solver.inLevel(
            () -> {
              Var<String> self = solver.fresh();
              Term<String> holder = SIG.app("g", self);
              Var<String> deeper = solver.inLevel(solver::fresh);
              succeeds(solver.unify(deeper, t("a")));
              succeeds(solver.unify(self, SIG.app("f", self, deeper)));
              succeeds(
                  solver.whenKnown(v("Later"), List.of(holder), "wait", head -> Outcome.success()));
              return solver.generalize(SIG.app("h", self, holder));
            });
    scheme = solver.resolve(scheme);
    Solver<String> other = new Solver<>(Samples.RECURSION);
    assertThat(scheme.freeVariables()).isEmpty();
    assertThat(other.unify(other.instantiate(scheme), t("h(P, g(b))")).succeeded()).isFalse();
    succeeds(other.unify(other.instantiate(scheme), t("h(P, g(P))")));
  }

  @Test
  void anUnusedArgumentInsideACycleKeepsItsLevel() {
    succeeds(
        solver.inLevel(
            () -> {
              Var<String> self = solver.fresh();
              Var<String> unused = solver.fresh();
              succeeds(solver.unify(self, SIG.app("f", self, SIG.app("tagged", t("a"), unused))));
              succeeds(solver.unify(v("Outer"), self));
              return solver.unify(unused, solver.rigid("r"));
            }));
    assertThat(add("Outer = f(Outer, g(a))")).isEqualTo("success");
    assertThat(add("Outer = f(f(P, g(b)), Q)")).endsWith("cannot unify a with b");
  }

  @Test
  void anInstantiationThatFailsLeavesNoTrace() {
    Scheme<String> stream =
        solver.generalize(
            solver.inLevel(
                () -> {
                  Var<String> self = solver.fresh();
                  Var<String> element = solver.fresh();
                  succeeds(solver.unify(self, SIG.app("f", element, self)));
                  succeeds(solver.require(SIG.app("eq", element), "use"));
                  return self;
                }));
    Solver<String> other = new Solver<>(Samples.RECURSION);
    assertThat(other.instantiate(stream, "use").outcome().succeeded()).isFalse();
    assertThat(other.substitution().asMap()).isEmpty();
  }

  @Test
  void aConflictHoldsAnEquationThatOnlyKeptAVariableFromTheErrorType() {
    assertThat(add("Y = error, Other = a, h(Y, Y, X) = h(g(X), g(error), a)")).isEqualTo("success");
    assertThat(blamed(outcome("X = b")))
        .containsExactly("Y = error", "h(Y, Y, X) = h(g(X), g(error), a)", "X = b")
        .inOrder();
  }

  @Test
  void aDisequalityOnARigidVariableReachesTheScheme() {
    Scheme<String> scheme =
        solver.generalize(
            solver.inLevel(
                () -> {
                  Var<String> rigid = solver.rigid("r");
                  succeeds(solver.require(SIG.app("dif", SIG.app("g", rigid), t("g(a)")), "use"));
                  succeeds(solver.require(SIG.app("dif", SIG.app("g", rigid), rigid), "never"));
                  return rigid;
                }));
    assertThat(scheme.toString()).isEqualTo("forall r. dif(g(r), g(a)) => r");
    assertThat(text(solver.unify(solver.instantiate(scheme), t("a"))))
        .isEqualTo("g(a) must differ from g(a)");
  }

  @Test
  void anErrorTypeDoesNotBreakADisequality() {
    assertThat(require("dif(h(X, Y), h(g(a), Z))")).isEqualTo("success");
    assertThat(add("Y = Z, X = g(error)")).isEqualTo("success");
    assertThat(solver.constraints()).isEmpty();
  }
}
