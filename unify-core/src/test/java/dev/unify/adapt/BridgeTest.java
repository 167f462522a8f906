package dev.unify.adapt;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.distinctNodes;
import static dev.unify.Fixtures.failureOf;
import static dev.unify.Fixtures.v;
import static dev.unify.adapt.Trees.con;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unify.Failure;
import dev.unify.Generated;
import dev.unify.Result;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.adapt.Trees.Con;
import dev.unify.adapt.Trees.Meta;
import dev.unify.adapt.Trees.Ty;
import dev.unify.match.Matching;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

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
}
