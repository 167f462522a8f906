package dev.unify.adapt;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.distinctNodes;
import static dev.unify.Fixtures.failureOf;
import static dev.unify.Fixtures.v;
import static dev.unify.adapt.Trees.con;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.Failure;
import dev.unify.Fixtures;
import dev.unify.Generated;
import dev.unify.Result;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.adapt.Trees.Con;
import dev.unify.adapt.Trees.Meta;
import dev.unify.adapt.Trees.Ty;
import dev.unify.cost.Cost;
import dev.unify.match.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BridgeTest extends Generated {
  private final Bridge<Ty, String> bridge = Bridge.of(new Trees());

  @Test
  void solutionsComeBackAsTrees() {
    Result<String> result =
        Unifier.unify(
            List.of(
                bridge.equation(new Meta("a"), con("list", new Meta("b"))),
                bridge.equation(new Meta("b"), con("nat"))));
    assertThat(bridge.toTrees(result.orElseThrow()))
        .containsExactly(new Meta("a"), con("list", con("nat")), new Meta("b"), con("nat"))
        .inOrder();
  }

  @Test
  void failuresComeBackAsTheCallersOwnNodes() {
    Ty nat = con("nat");
    Failure<String> failure =
        failureOf(List.of(bridge.equation(con("list", nat), con("list", con("bool")))));
    assertThat(bridge.toTree(failure.left())).isSameInstanceAs(nat);
    assertThat(bridge.toTree(failure.right())).isEqualTo(con("bool"));
  }

  @Property(seed = "90", tries = 100)
  void aRoundTripKeepsShapeAndSharing(@ForAll("anyTerms") Term<String> term) {
    Bridge<Ty, String> outward = Bridge.of(new Trees());
    Ty tree = outward.toTree(term);
    assertThat(outward.toTerm(tree)).isSameInstanceAs(term);
    Term<String> copy = Bridge.of(new Trees()).toTerm(tree);
    assertThat(Matching.isVariant(copy, term)).isTrue();
    assertThat(distinctNodes(copy)).isEqualTo(distinctNodes(term));
  }

  @Test
  void aNewVariableMustBeNew() {
    bridge.toTerm(new Meta("A"));
    assertThrows(IllegalStateException.class, () -> bridge.toTree(v("A")));
  }

  @Test
  void aCyclicTreeIsRefused() {
    List<Ty> args = new ArrayList<>();
    args.add(new Con("loop", args));
    assertThrows(IllegalArgumentException.class, () -> bridge.toTerm(args.get(0)));
  }

  @Test
  void manyEqualCopiesEachComeBackAsThemselves() {
    List<Ty> copies = Stream.<Ty>generate(() -> con("list", new Meta("a"))).limit(50_000).toList();
    List<Term<String>> terms = copies.stream().map(bridge::toTerm).toList();
    for (int i = 0; i < copies.size(); i++) {
      assertThat(bridge.toTree(terms.get(i))).isSameInstanceAs(copies.get(i));
    }
  }

  @Test
  void forgettingKeepsTheGivenTreesAndTheirParts() {
    Ty inner = con("list", new Meta("a"));
    Ty dropped = con("list", new Meta("b"));
    Term<String> innerTerm = bridge.toTerm(inner);
    Term<String> droppedTerm = bridge.toTerm(dropped);
    Term<String> a = bridge.toTerm(new Meta("a"));
    Term<String> b = bridge.toTerm(new Meta("b"));
    Ty ground = con("nat");
    Term<String> groundTerm = bridge.toTerm(ground);

    bridge.forgetAllBut(List.of(con("set", inner)));

    assertThat(bridge.toTerm(inner)).isSameInstanceAs(innerTerm);
    assertThat(bridge.toTree(innerTerm)).isSameInstanceAs(inner);
    assertThat(bridge.toTerm(new Meta("a"))).isEqualTo(a);
    assertThat(bridge.toTerm(new Meta("b"))).isNotEqualTo(b);
    assertThat(bridge.toTerm(dropped)).isNotEqualTo(droppedTerm);
    assertThat(bridge.toTree(groundTerm)).isEqualTo(ground);
    assertThat(bridge.toTree(groundTerm)).isNotSameInstanceAs(ground);
  }

  @Test
  void forgettingWalksADeepSharedTreeOnce() {
    Ty tree = new Meta("a");
    for (int i = 0; i < 100_000; i++) {
      tree = con("pair", tree, tree);
    }
    Term<String> term = bridge.toTerm(tree);
    bridge.forgetAllBut(List.of(tree));
    assertThat(bridge.toTerm(tree)).isSameInstanceAs(term);
  }

  record Array(int dimensions) {}

  @Test
  void forgettingIsLinearIfTheAdapterMakesChildrenOnDemand() {
    Adapter<Array, String> onDemand =
        new Adapter<>() {
          @Override
          public String operator(Array type) {
            return type.dimensions() == 0 ? null : "array";
          }

          @Override
          public List<Array> children(Array type) {
            Cost.step();
            return List.of(new Array(type.dimensions() - 1));
          }

          @Override
          public Array node(String op, List<Array> children) {
            return new Array(children.get(0).dimensions() + 1);
          }
        };
    Cost.assertLinear(
        n ->
            () -> {
              Bridge<Array, String> bridge = Bridge.of(onDemand);
              Array type = new Array(n);
              Term<String> term = bridge.toTerm(type);
              bridge.forgetAllBut(List.of(type));
              assertThat(bridge.toTerm(type)).isSameInstanceAs(term);
              assertThat(term.variables()).containsExactly(bridge.toTerm(new Array(0)));
            });
  }

  @Test
  void convertingIsLinearInTheNodesThatAreNew() {
    for (IntFunction<Term<String>> shape :
        List.<IntFunction<Term<String>>>of(
            n -> Fixtures.deep(n, Fixtures.v("X")),
            n -> Fixtures.doubling(n, Fixtures.v("X")),
            n -> Fixtures.wide(n, i -> Fixtures.SIG.app("g", Fixtures.v("X"))))) {
      Cost.assertLinear(
          n ->
              () -> {
                Ty tree = Bridge.of(new Trees()).toTree(shape.apply(n));
                Bridge<Ty, String> bridge = Bridge.of(new Trees());
                bridge.forgetAllBut(List.of(tree));
                for (int i = 0; i < n; i++) {
                  assertThat(bridge.toTree(bridge.toTerm(tree))).isSameInstanceAs(tree);
                }
              });
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void depthInTheLastArgumentUsesNoStack(int arity) {
    Term<String> term = Fixtures.t("a");
    for (int i = 0; i < 20_000; i++) {
      Term<String> inner = term;
      term = Fixtures.wide(arity, j -> j == arity - 1 ? inner : Fixtures.SIG.app("a"));
    }
    assertThat(Bridge.of(new Trees()).toTerm(Bridge.of(new Trees()).toTree(term)).equals(term))
        .isTrue();
  }
}
