package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Result;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RecursionTest extends Solving {
  @Property(seed = "1", tries = 3000)
  void oneEquationHoldsUnlessUnifierReportsAClash(@ForAll long seed) {
    List<Equation<String>> parts = randomEquations(new Random(seed), "g/1", "f/2");
    Term<String> left = SIG.app("all", Lists.transform(parts, Equation::left));
    Term<String> right = SIG.app("all", Lists.transform(parts, Equation::right));
    Solver<String> cyclic = new Solver<>(Theories.recursion(op -> true));
    boolean clashes =
        Unifier.unify(left, right) instanceof Result.NoSolution<String> none
            && none.failure().kind() == Failure.Kind.CLASH;
    assertThat(cyclic.unify(left, right).succeeded()).isEqualTo(!clashes);
    // The resolved term and its cycles say all that the solver knows of it.
    Substitution<String> once = Substitution.of(cyclic.cycles(left));
    Term<String> unfolded = cyclic.resolve(left);
    for (int i = 0; i < 6; i++) {
      unfolded = once.apply(unfolded);
    }
    assertThat(top(unfolded, term -> term, 5)).isEqualTo(top(left, cyclic::head, 5));
    expectBothVerdicts(clashes);
  }

  private static Term<String> top(Term<String> term, UnaryOperator<Term<String>> head, int height) {
    return height == 0
        ? t("cut")
        : head.apply(term) instanceof App<String> app
            ? SIG.app(app.op(), Lists.transform(app.args(), arg -> top(arg, head, height - 1)))
            : head.apply(term);
  }

  @Test
  void aCycleMustPassThroughAGuard() {
    assertThat(add("X = g(f(X, a)), Y = twice(Y)")).isEqualTo("success");
    assertThat(outcome("Z = h(f(Z, a), Z)").failure().kind()).isEqualTo(Failure.Kind.OCCURS);
    assertThat(solver.unify(t("Z"), SIG.app("f", deep(5000, t("Z")), t("a"))).succeeded()).isTrue();
    assertThat(solver.unify(t("W"), deep(5000, t("h(f(W, a), W)"))).succeeded()).isFalse();
  }

  @Test
  void aCycleIsReadAndPrinted() {
    assertThat(add("X = f(X, nat)")).isEqualTo("success");
    assertThat(resolved("X")).isEqualTo("f(X, nat)");
    assertThat(solver.cycles(t("g(X)"))).containsExactly(v("X"), t("f(X, nat)"));
    assertThat(add("X = a")).isEqualTo("cannot unify f(X, nat) as X with a");
  }

  @Test
  void aCycleThatClosesAtASharedNodeIsCutAtAVariable() {
    Term<String> shared = t("f(V, W)");
    succeeds(
        solver.unify(SIG.app("h", t("V"), t("W")), SIG.app("h", SIG.app("g", shared), t("a"))));
    assertThat(solver.resolve(shared)).isEqualTo(t("f(V, a)"));
    assertThat(solver.cycles(shared)).containsExactly(v("V"), t("g(f(V, a))"));
  }

  @Test
  void aSchemeCarriesItsCyclesToAnotherSolver() {
    Scheme<String> stream =
        solver.generalize(
            solver.inLevel(
                () -> {
                  Var<String> self = solver.fresh();
                  succeeds(solver.unify(self, SIG.app("f", solver.fresh(), self)));
                  return self;
                }));
    assertThat(stream.toString()).isEqualTo("forall _1. f(_1, _2) as _2");
    assertThat(stream.freeVariables()).isEmpty();
    assertThat(solver.resolve(stream)).isEqualTo(stream);
    for (Solver<String> other :
        List.of(solver, new Solver<>(Samples.RECURSION), new Solver<String>())) {
      succeeds(other.unify(other.instantiate(stream), t("f(a, f(a, P))")));
      succeeds(other.unify(other.instantiate(stream), t("f(b, f(b, Q))")));
      assertThat(other.unify(t("P"), t("f(b, S)")).failure().conflict()).hasSize(2);
      assertThat(other.resolve(t("P")).variables()).hasSize(1);
    }
  }
}
