package dev.unify.adapt;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.doubling;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static dev.unify.Fixtures.wide;

import dev.unify.Term;
import dev.unify.adapt.Trees.Ty;
import dev.unify.match.Matching;
import java.util.List;
import org.junit.jupiter.api.Test;

class BridgeScaleTest {
  @Test
  void convertsDeepWideAndSharedTermsBothWays() {
    for (Term<String> term :
        List.of(deep(1_000_000, t("a")), wide(10_000, i -> v("X")), doubling(10_000, v("X")))) {
      Ty tree = Bridge.of(new Trees()).toTree(term);
      assertThat(Matching.isVariant(Bridge.of(new Trees()).toTerm(tree), term)).isTrue();
    }
  }
}
