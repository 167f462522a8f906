package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Cases in which levels, rigid variables, callbacks and several solvers meet. */
class FeaturesTogetherTest {
  private static final Term<String> INT = t("int");
  private static final Term<String> TEXT = t("text");

  private final Solver<String> solver = new Solver<>();

  private Outcome<String> add(String origin, Term<String> left, Term<String> right) {
    return solver.unify(Equation.of(left, right).withOrigin(origin));
  }

  private static void succeeds(Outcome<String> outcome) {
    assertThat(outcome.toString()).isEqualTo("success");
  }

  private static List<String> blamed(Outcome<String> outcome) {
    return outcome.failure().conflict().stream()
        .map(equation -> equation.origin(String.class).orElseThrow())
        .toList();
  }

  @Test
  void aWokenCallbackThatHasNotRunKeepsItsVariablesMonomorphic() {
    List<Scheme<String>> schemes = new ArrayList<>();
    succeeds(
        solver.whenKnown(
            INT,
            List.of(),
            "outer",
            head -> {
              Term<String> field =
                  solver.inLevel(
                      () -> {
                        Var<String> result = solver.fresh();
                        succeeds(
                            solver.whenKnown(
                                TEXT, List.of(result), "inner", k -> solver.unify(result, INT)));
                        return result;
                      });
              schemes.add(solver.generalize(field));
              return Outcome.success();
            }));
    assertThat(solver.resolve(solver.instantiate(schemes.get(0)))).isEqualTo(INT);
  }

  @Test
  void aWaitingCallbackDoesNotLowerARigidVariable() {
    Var<String> subject = solver.fresh();
    Var<String> outer = solver.fresh();
    succeeds(
        solver.inLevel(
            () -> {
              Var<String> a = solver.rigid("a");
              return solver.whenKnown(subject, List.of(a), "wait", head -> solver.unify(outer, a));
            }));
    solver.generalize(INT);
    assertThat(solver.unify(subject, INT).failure().kind()).isEqualTo(Failure.Kind.ESCAPE);
  }

  @Test
  void keepMonomorphicNeitherLowersARigidVariableNorLeavesItToBeGeneralized() {
    Var<String> outer = solver.fresh();
    Var<String> a = solver.inLevel(() -> solver.rigid("a"));
    solver.keepMonomorphic(a);
    assertThat(solver.unify(outer, a).failure().kind()).isEqualTo(Failure.Kind.ESCAPE);
    assertThat(solver.generalize(a).variables()).isEmpty();
  }

  @Test
  void aCallbackRunsAtTheLevelOfItsRegistration() {
    Var<String> subject = solver.fresh();
    succeeds(
        solver.inLevel(
            () -> {
              Var<String> a = solver.rigid("a");
              return solver.whenKnown(
                  subject, List.of(a), "wait", head -> solver.unify(solver.fresh(), a));
            }));
    succeeds(solver.unify(subject, TEXT));
  }

  @Test
  void anOutermostSchemeMeansTheSameInAnotherSolver() {
    Var<String> weak = solver.fresh();
    Var<String> element = solver.fresh();
    succeeds(solver.unify(weak, SIG.app("list", element)));
    succeeds(solver.unify(element, INT));
    Solver<String> other = new Solver<>();
    assertThat(other.instantiate(solver.generalize(weak))).isEqualTo(t("list(int)"));
    assertThat(other.instantiate(solver.keepMonomorphic(weak))).isEqualTo(t("list(int)"));
  }

  @Test
  void noSolverGeneralizesAnothersVariable() {
    Term<String> deep = solver.inLevel(() -> SIG.app("ref", solver.fresh(), solver.rigid("a")));
    assertThat(new Solver<String>().generalize(deep).variables()).isEmpty();
  }

  @Test
  void twoSolversBindOneVariableDifferently() {
    Solver<String> other = new Solver<>();
    for (Var<String> shared : List.of(solver.fresh(), other.fresh(), Var.<String>fresh(), v("X"))) {
      succeeds(solver.unify(shared, INT));
      succeeds(other.unify(shared, TEXT));
      assertThat(solver.resolve(shared)).isEqualTo(INT);
      assertThat(other.resolve(shared)).isEqualTo(TEXT);
      assertThat(Unifier.unifiable(shared, t("bool"))).isTrue();
    }
  }

  @Test
  void solversOnSeveralThreadsShareVariables() {
    List<Var<String>> shared = Stream.generate(Var::<String>fresh).limit(20_000).toList();
    List<Boolean> sawOnlyItsOwn =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(
                i -> {
                  Solver<String> own = new Solver<>();
                  Term<String> constant = SIG.app("c" + i);
                  shared.forEach(variable -> succeeds(own.unify(variable, constant)));
                  return own.resolveAll(shared).stream().allMatch(constant::equals);
                })
            .toList();
    assertThat(sawOnlyItsOwn).containsExactly(true, true, true, true);
  }

  @Test
  void aClashWithARigidVariableKeepsItsCauses() {
    Var<String> x = solver.fresh();
    succeeds(add("1", x, INT));
    assertThat(blamed(solver.inLevel(() -> add("2", x, solver.rigid("a")))))
        .containsExactly("1", "2")
        .inOrder();
  }

  @Test
  void aRejectionInsideALevelKeepsItsCauses() {
    Var<String> subject = solver.fresh();
    Var<String> y = solver.fresh();
    succeeds(solver.whenKnown(subject, List.of(), "wait", head -> solver.reject("no length")));
    succeeds(add("1", y, INT));
    assertThat(blamed(solver.inLevel(() -> add("2", subject, y))))
        .containsExactly("1", "2", "wait")
        .inOrder();
  }

  @Test
  void aCallbacksEquationComesWithWhatWokeItAndWhatItLookedAt() {
    succeeds(
        solver.whenKnown(
            v("R"), List.of(), "wait", head -> solver.unify(v("F"), solver.resolve(v("Seen")))));
    succeeds(add("looked at", v("Seen"), INT));
    succeeds(add("unrelated", v("Other"), INT));
    succeeds(add("woke", v("R"), TEXT));
    assertThat(blamed(add("last", v("F"), TEXT)))
        .containsExactly("looked at", "woke", "wait", "last")
        .inOrder();
  }
}
