package dev.unify.cost;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.cost.Cost.assertConstant;
import static dev.unify.cost.Cost.assertLinear;
import static dev.unify.cost.Op.SIG;
import static dev.unify.cost.Op.app;
import static dev.unify.cost.Op.many;

import com.google.common.collect.Maps;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Scheme;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.match.Matching;
import dev.unify.match.TermIndex;
import dev.unify.syntax.Source;
import dev.unify.syntax.Span;
import dev.unify.syntax.TermParser;
import dev.unify.testing.Laws;
import dev.unify.testing.Problem;
import dev.unify.trace.Trace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The costs that the Javadoc states for terms, substitutions, schemes and {@link Unifier}. */
class TermCostTest {
  @ParameterizedTest
  @EnumSource
  void aTermKnowsItsHashItsArgumentsAndWhetherItIsGround(Shape shape) {
    assertConstant(
        n -> {
          App<Op> open = (App<Op>) shape.open(n);
          return () -> {
            assertThat(open.isGround()).isFalse();
            assertThat(open.hashCode()).isEqualTo(Scheme.monomorphic(open).body().hashCode());
            assertThat(open.args().size()).isEqualTo(open.arity());
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void variablesSkipWhatIsGround(Shape shape) {
    assertConstant(
        n -> {
          Term<Op> term = app("f", shape.ground(n), Var.named("X"));
          return () -> {
            assertThat(term.variables()).hasSize(1);
            assertThat(Scheme.monomorphic(term).freeVariables()).hasSize(1);
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void buildingWalkingAndComparingTerms(Shape shape) {
    assertLinear(
        n -> {
          return () -> {
            Term<Op> open = shape.open(n);
            assertThat(open.variables()).contains(Var.named("X0"));
            assertThat(open.<Term<Op>>fold(x -> x, SIG::app).equals(shape.open(n))).isTrue();
            assertThat(open.toString().length()).isAtMost(1003);
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void unifying(Shape shape) {
    assertLinear(
        n -> {
          Term<Op> open = shape.open(n);
          Term<Op> ground = shape.ground(n);
          return () -> {
            assertThat(Unifier.unify(open, ground).isFinished()).isTrue();
            assertThat(Unifier.unifiable(app("f", Var.named("X0"), open), app("f", open, open)))
                .isFalse();
            assertThat(Unifier.unify(many(n, i -> Equation.of(open, ground))).isFinished())
                .isTrue();
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void aClashAtTheRootLooksNoFurther(Shape shape) {
    assertConstant(
        n -> {
          Term<Op> left = app("g", shape.open(n));
          Term<Op> right = app("h", shape.ground(n));
          return () -> {
            assertThat(Unifier.unifiable(left, right)).isFalse();
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void applyingASubstitution(Shape shape) {
    assertLinear(
        n -> {
          Term<Op> open = shape.open(n);
          Term<Op> ground = shape.ground(n);
          Substitution<Op> solution = Unifier.unify(open, ground).orElseThrow();
          return () -> {
            assertThat(solution.apply(open).equals(ground)).isTrue();
            assertThat(solution.unifies(many(n, i -> Equation.of(open, ground)))).isTrue();
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void substitutionsWhoseTermsShareTheirParts(Shape shape) {
    assertLinear(
        n -> {
          Term<Op> open = shape.open(n);
          Term<Op> ground = shape.ground(n);
          Substitution<Op> solution = Unifier.unify(open, ground).orElseThrow();
          Map<Var<Op>, Term<Op>> toOne =
              Maps.toMap(many(n, i -> Var.<Op>named("Y" + i)), y -> app("g", open));
          return () -> {
            Substitution<Op> all = Substitution.of(toOne);
            assertThat(all.isIdempotent()).isTrue();
            Substitution<Op> both = all.andThen(solution).restrict(toOne.keySet());
            Substitution<Op> same =
                Substitution.of(Maps.transformValues(toOne, term -> app("g", ground)));
            assertThat(both.equals(same) && both.asMap().equals(same.asMap())).isTrue();
            assertThat(both.hashCode()).isEqualTo(same.hashCode());
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void schemesWhoseConstraintsShareTheirParts(Shape shape) {
    assertLinear(
        n -> {
          Term<Op> open = shape.open(n);
          Term<Op> copy = shape.open(n);
          return () -> {
            List<Scheme<Op>> schemes =
                Stream.of(open, copy)
                    .map(
                        body -> Scheme.of(body.variables(), many(n, i -> app("c" + i, body)), body))
                    .toList();
            assertThat(schemes.get(0).variables().size()).isEqualTo(open.variables().size());
            assertThat(schemes.get(0).freeVariables()).isEmpty();
            assertThat(schemes.get(0).isVariant(schemes.get(1))).isTrue();
            assertThat(schemes.get(0).equals(schemes.get(1))).isTrue();
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void printing(Shape shape) {
    assertLinear(
        n -> {
          Term<Op> open = shape.open(n);
          List<Term<Op>> uses = many(n, i -> app("g", open));
          return () -> {
            TermPrinter<Op> printer = TermPrinter.<Op>standard().withVariablesOf(uses);
            assertThat(printer.withLimit(20).printAll(uses).terms()).hasSize(n);
            assertThat(
                    printer
                        .withLimit(Integer.MAX_VALUE)
                        .withSharedPartsNamed(2)
                        .printAll(uses)
                        .definitions())
                .isNotEmpty();
            assertThat(printer.printMarked(uses.get(0), List.of(0), "<", ">")).startsWith("g(<");
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void matching(Shape shape) {
    assertLinear(
        n -> {
          Term<Op> open = shape.open(n);
          Term<Op> ground = shape.ground(n);
          return () -> {
            assertThat(Matching.match(open, ground).isPresent()).isTrue();
            assertThat(Matching.isVariant(open, Matching.renameApart(open))).isTrue();
            assertThat(Matching.isVariant(Matching.generalize(open, ground).term(), open)).isTrue();
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void aLargeKeyOfAnIndex(Shape shape) {
    assertLinear(
        n -> {
          Term<Op> open = shape.open(n);
          Term<Op> ground = shape.ground(n);
          return () -> {
            TermIndex<Op, String> index = new TermIndex<>();
            index.put(open, "open");
            assertThat(index.unifiable(ground)).hasSize(1);
            assertThat(index.generalizations(ground)).hasSize(1);
            assertThat(index.instances(ground)).isEmpty();
            assertThat(index.variants(open)).hasSize(1);
            assertThat(index.remove(shape.open(n), "open")).isTrue();
          };
        });
  }

  @Test
  void anIndexLooksOnlyAtTheKeysThatAgree() {
    assertConstant(
        n -> {
          TermIndex<Op, Integer> index = new TermIndex<>();
          IntStream.range(0, n).forEach(i -> index.put(app("f", app("c" + i)), i));
          return () -> {
            assertThat(index.unifiable(app("f", app("c7")))).containsExactly(7);
            assertThat(index.remove(app("f", app("c7")), 7)).isTrue();
            index.put(app("f", app("c7")), 7);
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void aStepOfATrace(Shape shape) {
    assertLinear(
        n -> {
          Trace<Op> trace =
              Trace.of(
                  List.of(
                      Equation.of(Var.named("X0"), app("a")),
                      Equation.of(shape.open(n), shape.ground(n))));
          return () -> {
            assertThat(trace.iterator().next().goal()).hasSize(1);
          };
        });
  }

  @ParameterizedTest
  @EnumSource
  void checkingTheLaws(Shape shape) {
    assertLinear(
        n -> {
          Term<Op> open = shape.open(n);
          Term<Op> ground = shape.ground(n);
          Substitution<Op> solution = Unifier.unify(open, ground).orElseThrow();
          Problem<Op> problem =
              new Problem.Solvable<>(many(n, i -> Equation.of(open, ground)), solution);
          return () -> {
            Laws.<Op>of(equations -> Optional.of(solution)).checkAll(problem);
          };
        });
  }

  @Test
  void readingText() {
    assertLinear(
        n -> {
          String text = "f(X, [a, b | T]) = {1.5 + - (c, d)}, % remark\n".repeat(n);
          return () -> {
            assertThat(TermParser.equations(text)).hasSize(n);
            assertThat(TermParser.equations("MGU((" + text + "))")).hasSize(n);
            assertThat(TermParser.term("g((".repeat(n) + "a" + "))".repeat(n)).isGround()).isTrue();
            assertThat(Source.of(text).line(text.length())).isEqualTo(n + 1);
          };
        });
  }

  @Test
  void aPlaceInASource() {
    assertConstant(
        n -> {
          Source source = Source.of("𝜆x".repeat(n));
          return () -> {
            assertThat(source.column(3 * n)).isEqualTo(2 * n + 1);
            assertThat(
                    source.excerpt(List.of(new Source.Label(new Span(0, 3 * n), "all"))).length())
                .isLessThan(400);
          };
        });
  }

  @Test
  void aSchemesStringWritesOnlyTheConstraintsThatItKeeps() {
    Term<Op> body = app("g", Var.named("X"));
    Cost.assertConstant(
        n -> {
          Scheme<Op> scheme =
              Scheme.of(body.variables(), many(2 * n, i -> app("c" + i, app("a"))), body);
          return () -> assertThat(scheme.toString()).endsWith("... => g(X)");
        });
  }
}
