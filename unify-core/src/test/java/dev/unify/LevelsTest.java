package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.distinctNodes;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.unify.match.Matching;
import dev.unify.syntax.TermParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LevelsTest extends Generated {
  private final Solver<String> solver = new Solver<>();

  /** Each level keeps its own variables in an environment, which the check then scans. */
  @Property(seed = "50", tries = 300)
  void generalizeAgreesWithAScanOfTheEnvironment(@ForAll long seed) {
    Random random = new Random(seed);
    Solver<String> tested = new Solver<>();
    List<Term<String>> environment = new ArrayList<>(List.of(v("Outside"), tested.fresh()));
    Deque<Solver.Level> levels = new ArrayDeque<>();
    Deque<Integer> sizes = new ArrayDeque<>();
    for (int step = 0; step < 40; step++) {
      int action = random.nextInt(7);
      if (action < 2) {
        levels.push(tested.enterLevel());
        sizes.push(environment.size());
        environment.addAll(List.of(tested.fresh(), tested.fresh(), tested.fresh()));
      } else if (action == 2 && !levels.isEmpty()) {
        Term<String> term = randomTerm(environment, random, 3);
        levels.pop().close();
        environment.subList(sizes.pop(), environment.size()).clear();
        Set<Var<String>> held = tested.resolve(SIG.app("env", environment)).variables();
        Scheme<String> scheme = tested.generalize(term);
        assertThat(scheme.variables())
            .containsExactlyElementsIn(Sets.difference(tested.resolve(term).variables(), held))
            .inOrder();
        assertThat(tested.resolve(scheme.body())).isEqualTo(tested.resolve(term));
        environment.add(tested.instantiate(scheme));
      } else {
        Solver.Snapshot before = tested.snapshot();
        Outcome<String> outcome =
            tested.unify(randomTerm(environment, random, 0), randomTerm(environment, random, 2));
        if (outcome.succeeded() && action > 4) {
          tested.commit(before);
        } else {
          tested.rollback(before);
        }
      }
    }
  }

  private static Term<String> randomTerm(List<Term<String>> leaves, Random random, int depth) {
    return depth == 0 || random.nextInt(3) == 0
        ? leaves.get(random.nextInt(leaves.size()))
        : SIG.app(
            "f", randomTerm(leaves, random, depth - 1), randomTerm(leaves, random, depth - 1));
  }

  @Property(seed = "51", tries = 200)
  void instantiationNeverCapturesAVariable(@ForAll("anyTerms") Term<String> body) {
    Set<Var<String>> quantified = Set.of(v("A"), v("B"));
    Scheme<String> scheme = Scheme.of(quantified, body);
    Solver<String> tested = new Solver<>();
    Term<String> first = tested.instantiate(scheme);
    Term<String> second = tested.instantiate(scheme);
    Set<Var<String>> free = Sets.difference(body.variables(), quantified);
    assertThat(Matching.isVariant(first, body)).isTrue();
    assertThat(Sets.intersection(first.variables(), body.variables())).isEqualTo(free);
    assertThat(Sets.intersection(first.variables(), second.variables())).isEqualTo(free);
    assertThat(distinctNodes(first)).isEqualTo(distinctNodes(body));
  }

  @Test
  void schemesAreValues() {
    Scheme<String> scheme = Scheme.of(List.of(v("B"), v("A"), v("Unused")), t("f(A, g(B), g(C))"));
    assertThat(scheme.toString()).isEqualTo("forall A B. f(A, g(B), g(C))");
    assertThat(scheme.size()).isEqualTo(4);
    Scheme<String> same = Scheme.of(List.of(v("A"), v("B")), scheme.body());
    assertThat(scheme).isEqualTo(same);
    assertThat(scheme.hashCode()).isEqualTo(same.hashCode());
    assertThat(scheme).isNotEqualTo(Scheme.monomorphic(scheme.body()));
    assertThat(scheme).isNotEqualTo(Scheme.of(scheme.variables(), t("f(A, B)")));
    assertThat(Scheme.monomorphic(t("f(A)")).toString()).isEqualTo("f(A)");
  }

  @Test
  void aVariableMadeInALevelIsGeneralizedAfterIt() {
    Var<String> outer = solver.fresh();
    Var<String> inner = solver.inLevel(solver::fresh);
    assertThat(solver.generalize(SIG.app("f", outer, inner)).variables()).containsExactly(inner);
  }

  @Test
  void aMonomorphicLetIsNotGeneralizedLater() {
    Scheme<String> cell =
        solver.keepMonomorphic(solver.inLevel(() -> SIG.app("ref", solver.fresh())));
    assertThat(solver.generalize(solver.inLevel(() -> solver.instantiate(cell))).variables())
        .isEmpty();
  }

  @Test
  void aLevelEndsEvenIfItsBodyThrows() {
    assertThrows(NoSuchElementException.class, () -> solver.inLevel(Optional.empty()::orElseThrow));
    Term<String> outer = solver.fresh();
    assertThat(solver.unify(outer, solver.rigid("r")).succeeded()).isTrue();
    assertThat(solver.unify(v("Outermost"), outer).succeeded()).isTrue();
  }

  @Test
  void levelsCloseInnermostFirstAndOnlyOnce() {
    Solver.Level outer = solver.enterLevel();
    Solver.Level inner = solver.enterLevel();
    assertThrows(IllegalStateException.class, outer::close);
    inner.close();
    inner.close();
    Term<String> variable = solver.fresh();
    assertThat(solver.generalize(variable).variables()).isEmpty();
    outer.close();
    assertThat(solver.generalize(variable).variables()).containsExactly(variable);
  }

  @Test
  void aRigidVariableEqualsOnlyItself() {
    Var<String> rigid = solver.rigid("a");
    assertThat(solver.unify(rigid, rigid).succeeded()).isTrue();
    assertThat(solver.unify(rigid, t("nat")).failure().kind()).isEqualTo(Failure.Kind.CLASH);
    assertThat(solver.unify(rigid, solver.rigid("a")).failure().message())
        .isEqualTo("cannot unify a with a1");
    assertThat(solver.unify(rigid, v("X")).succeeded()).isTrue();
    assertThat(solver.resolve(v("X"))).isSameInstanceAs(rigid);
    Oracles.assertMinimalConflict(solver.unify(t("nat"), v("X")).failure().conflict());
  }

  @Test
  void aRigidVariableCannotLeaveItsLevel() {
    Term<String> outer = solver.fresh();
    Solver.Level level = solver.enterLevel();
    Var<String> rigid = solver.rigid("r");
    Term<String> inner = solver.fresh();
    assertThat(solver.unify(inner, SIG.app("list", rigid)).succeeded()).isTrue();
    Equation<String> leak = Equation.of(SIG.app("p", v("Y"), inner), SIG.app("p", t("a"), outer));
    Failure<String> failure = solver.unify(leak).failure();
    assertThat(failure.kind()).isEqualTo(Failure.Kind.ESCAPE);
    assertThat(failure.conflict()).containsExactly(leak);
    assertThat(failure.path()).containsExactly(1);
    assertThat(failure.message())
        .isEqualTo("binding _1 to list(r) would let the rigid variable r escape its scope");
    assertThat(solver.unify(rigid, v("X")).failure().message()).startsWith("binding X to r ");
    assertThat(
            solver.unify(SIG.app("p", outer, t("a")), SIG.app("p", rigid, t("b"))).failure().kind())
        .isEqualTo(Failure.Kind.CLASH);
    level.close();
    assertThat(solver.generalize(inner).variables()).containsExactly(rigid);
  }

  @Test
  void aSchemeCountsTheArgumentsThatItCopies() {
    Term<String> body = TermParser.term("f(A, A, g(A), h(B, B))");
    Scheme<String> scheme = Scheme.of(List.of(Var.named("A")), body);
    assertThat(scheme.size()).isEqualTo(3);
    assertThat(scheme.argumentCount()).isEqualTo(5);
  }

  @Property(seed = "11", tries = 500)
  void generalizingAgreesWithQuantifyingByHandAtAnySize(@ForAll Random random) {
    Signature<String> signature = Signature.variadic();
    Solver<String> own = new Solver<>();
    List<Term<String>> nodes = new ArrayList<>(List.of(own.fresh(), signature.app("c")));
    List<Var<String>> deeper = own.inLevel(() -> List.of(own.fresh(), own.fresh()));
    nodes.addAll(deeper);
    int widest = 1 + random.nextInt(10);
    for (int count = random.nextInt(60); count > 0; count--) {
      List<Term<String>> args =
          random
              .ints(random.nextInt(widest), 0, nodes.size())
              .mapToObj(nodes::get)
              .collect(toCollection(ArrayList::new));
      args.add(nodes.get(random.nextInt(8) == 0 ? 0 : nodes.size() - 1));
      nodes.add(signature.app("f", args));
    }
    Term<String> term = Iterables.getLast(nodes);
    Scheme<String> scheme = own.generalize(term);
    Scheme<String> byHand = Scheme.of(deeper, term);
    assertThat(scheme).isEqualTo(byHand);
    assertThat(scheme.size()).isEqualTo(byHand.size());
    Term<String> copy = own.instantiate(scheme);
    assertThat(
            Matching.isVariant(
                signature.app("p", nodes.get(0), copy), signature.app("p", nodes.get(0), term)))
        .isTrue();
    assertThat(copy.variables()).containsNoneIn(deeper);
  }

  @Test
  void aSchemeWhoseVariablesJustFitIsNotCut() {
    String name = "A".repeat(1000);
    Var<String> variable = Var.named(name);
    assertThat(Scheme.of(List.of(variable), variable).toString())
        .isEqualTo("forall " + name + ". " + name);
  }

  @Test
  void aLongSchemeIsCutBetweenCharacters() {
    for (String start : List.of("a", "ab")) {
      Var<String> variable = Var.named(start + "😀".repeat(600));
      assertThat(Scheme.of(List.of(variable), variable).toString()).contains("😀.... ");
    }
  }
}
