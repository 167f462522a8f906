package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.collidingNames;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.doubling;
import static dev.unify.Fixtures.failureOf;
import static dev.unify.Fixtures.subst;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static dev.unify.Fixtures.wide;

import com.google.common.collect.Iterables;
import dev.unify.match.Matching;
import dev.unify.syntax.TermParser;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A recursive or exponential walk would crash or never end on these. */
class TermScaleTest {
  private static final int MILLION = 1_000_000;

  static Stream<UnaryOperator<Term<String>>> shapes() {
    return Stream.of(
        leaf -> deep(MILLION, leaf),
        leaf -> wide(10_000, i -> leaf),
        leaf -> doubling(10_000, leaf));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("shapes")
  void getsThroughTheUnifier(UnaryOperator<Term<String>> shape) {
    Term<String> open = shape.apply(v("X"));
    Term<String> closed = shape.apply(t("a"));
    Substitution<String> answer = Unifier.unify(open, closed).orElseThrow();
    assertThat(answer).isEqualTo(subst("X = a"));
    assertThat(answer.apply(open)).isEqualTo(closed);
    assertThat(open.variables()).containsExactly(v("X"));
    assertThat(open.toString()).hasLength(1003);
    assertThat(failureOf(List.of(Equation.of(v("X"), open))).message()).startsWith("X occurs in");
    assertThat(
            failureOf(List.of(Equation.of(v("X"), t("b")), Equation.of(open, closed))).conflict())
        .hasSize(2);
    assertThat(
            Unifier.unify(SIG.app("p", v("Y"), v("X")), SIG.app("p", open, t("a")))
                .orElseThrow()
                .apply(v("Y")))
        .isEqualTo(closed);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("shapes")
  void getsThroughTheSolver(UnaryOperator<Term<String>> shape) {
    Solver<String> solver = new Solver<>();
    Term<String> instance =
        solver.instantiate(solver.generalize(solver.inLevel(() -> shape.apply(solver.fresh()))));
    Solver.Snapshot start = solver.snapshot();
    assertThat(solver.unify(v("Y"), instance).succeeded()).isTrue();
    assertThat(solver.unify(v("Y"), shape.apply(t("a"))).succeeded()).isTrue();
    assertThat(solver.resolve(v("Y")).isGround()).isTrue();
    solver.rollback(start);
    assertThat(
            solver.unify(Iterables.getOnlyElement(instance.variables()), instance).failure().kind())
        .isEqualTo(Failure.Kind.OCCURS);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("shapes")
  void getsThroughMatching(UnaryOperator<Term<String>> shape) {
    Term<String> open = shape.apply(v("X"));
    Term<String> closed = shape.apply(t("a"));
    assertThat(Matching.match(open, closed)).hasValue(subst("X = a"));
    assertThat(Matching.isVariant(open, Matching.renameApart(open))).isTrue();
    assertThat(Matching.generalize(open, closed).right().asMap().values()).containsExactly(t("a"));
  }

  @Test
  void printsAndParses() {
    for (Term<String> term : List.of(deep(MILLION, v("X")), wide(10_000, i -> v("X" + i)))) {
      assertThat(t(TermParser.printer().print(term))).isEqualTo(term);
    }
    assertThat(TermParser.printer().withSharedPartsNamed(2).print(doubling(100_000, t("a"))))
        .endsWith("#99999 = f(a, a)");
  }

  @Test
  void namesWithOneHashAreNotQuadratic() {
    List<String> names = collidingNames(17);
    Term<String> variables = wide(names.size(), i -> v(names.get(i)));
    Term<String> constants = wide(names.size(), i -> SIG.app(names.get(i)));
    assertThat(Unifier.unify(variables, constants).orElseThrow().asMap()).hasSize(names.size());
    assertThat(Matching.generalize(variables, constants).term().variables()).hasSize(names.size());
  }
}
