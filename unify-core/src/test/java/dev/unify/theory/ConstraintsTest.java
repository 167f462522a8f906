package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.solve;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.ImmutableMap;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Instance;
import dev.unify.Outcome;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Unifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstraintsTest extends Solving {
  @Property(seed = "1", tries = 2000)
  void aDisequalityAgreesWithSolvingAndThenComparing(@ForAll long seed) {
    Random random = new Random(seed);
    List<Equation<String>> equations = randomEquations(random, "g/1", "f/2");
    Term<String> left = LEAVES.get(random.nextInt(4));
    Term<String> right = Samples.term(random, 1, LEAVES, "g/1");
    Solver<String> differing = new Solver<>(Samples.DIF);
    int before = random.nextInt(equations.size() + 1);
    boolean holds =
        differing.unifyAll(equations.subList(0, before)).succeeded()
            && differing.require(SIG.app("dif", left, right), "dif").succeeded()
            && differing.unifyAll(equations.subList(before, equations.size())).succeeded();
    Optional<Substitution<String>> solution =
        solve(equations).filter(s -> !s.apply(left).equals(s.apply(right)));
    assertThat(holds).isEqualTo(solution.isPresent());
    solution.ifPresent(
        s ->
            assertThat(differing.constraints())
                .hasSize(Unifier.unifiable(s.apply(left), s.apply(right)) ? 1 : 0));
    expectBothVerdicts(holds);
  }

  @Property(seed = "2", tries = 2000)
  void aQualifiedSchemeAgreesWithInliningTheLet(@ForAll long seed) {
    boolean accepted = usesADefinitionTwice(seed, false);
    assertThat(usesADefinitionTwice(seed, true)).isEqualTo(accepted);
    expectBothVerdicts(accepted);
  }

  private static boolean usesADefinitionTwice(long seed, boolean inlines) {
    Solver<String> solver = new Solver<>(Samples.CLASSES.and(Samples.DIF));
    List<Outcome<String>> outcomes = new ArrayList<>();
    Supplier<Term<String>> definition =
        () -> {
          Random random = new Random(seed);
          List<Term<String>> leaves =
              List.of(solver.fresh(), solver.fresh(), solver.fresh(), v("A"));
          Supplier<Term<String>> term = () -> Samples.term(random, 1, leaves, "g/1", "f/2");
          outcomes.add(solver.require(SIG.app("eq", term.get()), "class"));
          outcomes.add(solver.require(SIG.app("dif", term.get(), term.get()), "dif"));
          outcomes.add(solver.unify(leaves.get(2), term.get()));
          return SIG.app("f", leaves.get(0), term.get());
        };
    Scheme<String> scheme = inlines ? null : solver.generalize(solver.inLevel(definition));
    Random random = new Random(~seed);
    for (int use = 0; use < 2; use++) {
      Term<String> wanted =
          SIG.app("f", Samples.term(random, 1, LEAVES, "g/1"), Samples.term(random, 0, LEAVES));
      outcomes.add(solver.unify(inlines ? definition.get() : solver.instantiate(scheme), wanted));
    }
    return outcomes.stream().allMatch(Outcome::succeeded);
  }

  @Test
  void aConstraintIsReducedWaitsOrFails() {
    assertThat(require("eq(f(g(X), name))")).isEqualTo("success");
    assertThat(solver.constraints().toString()).isEqualTo("[eq(X) from eq(f(g(X), name))]");
    assertThat(add("X = Y, Other = text")).isEqualTo("success");
    Outcome<String> outcome = outcome("Y = g(text)");
    assertThat(text(outcome)).isEqualTo("no instance eq(text)");
    assertThat(outcome.failure().conflict().toString())
        .isEqualTo("[eq(f(g(X), name)), X = Y, Y = g(text)]");
    assertThat(new Solver<>(Samples.ALL).unifyAll(outcome.failure().conflict()).succeeded())
        .isFalse();
    assertThat(add("Y = error")).isEqualTo("success");
    assertThat(solver.constraints()).isEmpty();
    assertThat(require("unknown(X2)")).isEqualTo("no instance unknown(X2)");
  }

  @Test
  void aConstraintOnARecursiveTypeIsItsOwnProof() {
    assertThat(add("X = f(a, X), Y = f(b, Y)")).isEqualTo("success");
    assertThat(require("eq(X)")).isEqualTo("success");
    assertThat(require("eq(Y)")).isEqualTo("no instance eq(b)");
  }

  @Test
  void eachSchemeOfAGroupTakesItsConstraintsOnce() {
    List<Term<String>> types =
        solver.inLevel(
            () -> {
              Term<String> a = solver.fresh();
              Term<String> b = solver.rigid("b");
              for (Term<String> part : List.of(a, SIG.app("g", a), b, v("Outer"))) {
                succeeds(solver.require(SIG.app("eq", part), "use"));
              }
              return List.of(SIG.app("f", a, b), a);
            });
    Scheme<String> first = solver.generalize(types.get(0));
    assertThat(first.toString()).isEqualTo("forall _1 b. eq(_1), eq(b) => f(_1, b)");
    assertThat(solver.generalize(types.get(1)).toString()).isEqualTo("forall _1. eq(_1) => _1");
    assertThat(solver.constraints().toString()).isEqualTo("[eq(Outer) from use]");

    Instance<String> instance = solver.instantiate(first, "call");
    succeeds(solver.unify(instance.term(), t("f(g(a), Z)")));
    assertThat(solver.resolveAll(instance.typeArguments()).get(0)).isEqualTo(t("g(a)"));
    assertThat(solver.resolveAll(instance.constraints()).get(0)).isEqualTo(t("eq(g(a))"));
    assertThat(outcome("Z = b").failure().conflict().get(0).origin(String.class)).hasValue("call");
  }

  @Test
  void aSchemeWhoseConstraintHasSinceFailedSaysSoOrWaits() {
    Scheme<String> scheme = Scheme.of(List.of(v("A")), List.of(t("eq(f(A, W))")), t("g(A)"));
    assertThat(add("W = b")).isEqualTo("success");
    assertThat(text(solver.instantiate(scheme, "use").outcome())).isEqualTo("no instance eq(b)");
    assertThat(solver.constraints()).isEmpty();
    assertThat(text(solver.unify(solver.instantiate(scheme), t("g(a)"))))
        .isEqualTo("no instance eq(b)");
  }

  @Test
  void refusesOverlappingInstances() {
    Map<Term<String>, List<Term<String>>> heads =
        ImmutableMap.of(t("c(A, a)"), List.of(), t("c(b, A)"), List.of());
    assertThat(assertThrows(IllegalArgumentException.class, () -> Theories.instances(heads)))
        .hasMessageThat()
        .isEqualTo("the instances c(A, a) and c(b, A) overlap");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c(A)", "c(g(A))"})
  void instancesThatNeverEndAreAnError(String premise) {
    Solver<String> endless =
        new Solver<>(Theories.instances(Map.of(t("c(A)"), List.of(t(premise)))));
    assertThat(
            assertThrows(
                IllegalStateException.class, () -> succeeds(endless.require(t("c(a)"), "here"))))
        .hasMessageThat()
        .startsWith("the theory does not end");
  }

  @Test
  void aTheoryThatThrowsLeavesTheSolverAsItWas() {
    Solver<String> fragile =
        new Solver<>(
            Samples.CLASSES.and(
                new Theory<>() {
                  @Override
                  public boolean reduce(App<String> constraint, Context<String> context) {
                    throw new UnsupportedOperationException();
                  }
                }));
    succeeds(fragile.require(t("eq(X)"), "here"));
    assertThrows(
        UnsupportedOperationException.class, () -> succeeds(fragile.unify(t("X"), t("f(Y, b)"))));
    assertThat(fragile.substitution().asMap()).isEmpty();
    assertThat(fragile.constraints().toString()).isEqualTo("[eq(X) from here]");
  }

  @Test
  void choosesAmongManyInstances() {
    Map<Term<String>, List<Term<String>>> instances = new HashMap<>();
    IntStream.range(0, 1000)
        .forEach(i -> instances.put(t("show(box" + i + "(A))"), List.of(t("show(A)"))));
    instances.put(t("show(name)"), List.of());
    Solver<String> many = new Solver<>(Samples.ALIASES.and(Theories.instances(instances)));
    succeeds(many.require(t("show(box7(id(box999(X))))"), "here"));
    assertThat(many.constraints().toString()).isEqualTo("[show(X) from here]");
    assertThat(text(many.unify(t("X"), t("box1000(a)")))).isEqualTo("no instance show(box1000(a))");
    succeeds(many.unify(t("X"), t("box0(a)")));
  }
}
