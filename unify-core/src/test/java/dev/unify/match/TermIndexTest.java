package dev.unify.match;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.collidingNames;
import static dev.unify.Fixtures.deep;
import static dev.unify.Fixtures.doubling;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static dev.unify.Fixtures.wide;

import com.google.common.collect.Lists;
import dev.unify.Fixtures;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TermIndexTest {
  private final TermIndex<String, Integer> index = new TermIndex<>();

  @Property(seed = "1", tries = 50)
  void eachQueryAgreesWithAScan(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term<String>> leaves =
        List.of(v("X"), v("Y"), t("a"), t("b"), new Solver<String>().rigid("r"));
    TermIndex<String, Integer> filled = new TermIndex<>();
    List<Map.Entry<Term<String>, Integer>> pairs = new ArrayList<>();
    for (int step = 0; step < 120; step++) {
      boolean repeats = !pairs.isEmpty() && random.nextBoolean();
      Map.Entry<Term<String>, Integer> pair =
          repeats
              ? pairs.get(random.nextInt(pairs.size()))
              : Map.entry(term(leaves, random, 5), random.nextInt(1000));
      Term<String> query = pair.getKey();
      Function<Predicate<Term<String>>, List<Integer>> scan =
          fits ->
              pairs.stream()
                  .filter(p -> fits.test(Matching.renameApart(p.getKey())))
                  .map(Map.Entry::getValue)
                  .toList();
      assertThat(filled.unifiable(query))
          .isEqualTo(scan.apply(key -> Unifier.unifiable(key, query)));
      assertThat(filled.generalizations(query))
          .isEqualTo(scan.apply(key -> Matching.match(key, query).isPresent()));
      assertThat(filled.instances(query))
          .isEqualTo(scan.apply(key -> Matching.match(query, key).isPresent()));
      assertThat(filled.variants(query))
          .isEqualTo(scan.apply(key -> Matching.isVariant(key, query)));
      if (random.nextInt(3) == 0) {
        assertThat(filled.remove(query, pair.getValue())).isEqualTo(pairs.remove(pair));
      } else {
        filled.put(query, pair.getValue());
        pairs.add(pair);
      }
    }
  }

  private static Term<String> term(List<Term<String>> leaves, Random random, int height) {
    if (random.nextInt(height + 1) == 0) {
      return leaves.get(random.nextInt(leaves.size()));
    }
    int arity = height == 2 && random.nextBoolean() ? 10 : 1 + random.nextInt(2);
    return SIG.app(
        "f", Stream.generate(() -> term(leaves, random, height - 1)).limit(arity).toList());
  }

  @Test
  void keepsTheVariablesOfKeyAndQueryApart() {
    index.put(t("f(X)"), 1);
    index.put(t("g(X, X)"), 2);
    assertThat(index.unifiable(t("f(g(X))"))).containsExactly(1);
    assertThat(index.unifiable(t("g(X, f(X))"))).isEmpty();
    assertThat(index.remove(t("f(Y)"), 1)).isFalse();
  }

  @Test
  void takesDeepWideAndSharedKeys() {
    index.put(deep(200_000, v("X")), 1);
    index.put(doubling(1000, v("X")), 2);
    index.put(wide(100_000, i -> v("X" + i)), 3);
    assertThat(index.generalizations(deep(200_001, t("a")))).containsExactly(1);
    assertThat(index.unifiable(deep(199_999, t("a")))).isEmpty();
    assertThat(index.variants(doubling(1000, v("Y")))).containsExactly(2);
    assertThat(index.instances(v("X"))).containsExactly(1, 2, 3).inOrder();
    assertThat(index.remove(doubling(1000, v("X")), 2)).isTrue();
    assertThat(index.unifiable(v("X"))).containsExactly(1, 3).inOrder();
  }

  @Test
  void keysWhoseNamesHaveOneHashAreToldApartAndCanBeRemoved() {
    List<String> names = collidingNames(8);
    TermIndex<Object, Integer> index = new TermIndex<>();
    List<Object> ops = new ArrayList<>(names);
    ops.add(ops.size() / 2, names.get(0).hashCode());
    List<Term<Object>> keys = Lists.transform(ops, op -> Signature.variadic().app(op));
    for (int i = 0; i < keys.size(); i++) {
      index.put(keys.get(i), i);
    }
    for (int i = 0; i < keys.size(); i++) {
      assertThat(index.unifiable(keys.get(i))).containsExactly(i);
      assertThat(index.remove(keys.get(i), i)).isTrue();
    }
    assertThat(index.unifiable(Var.fresh())).isEmpty();
  }

  @Test
  void aKeyWithTheSameSymbolsNeedNotBeAVariant() {
    TermIndex<String, String> own = new TermIndex<>();
    own.put(Fixtures.t("f(X, X)"), "same");
    assertThat(own.variants(Fixtures.t("f(A, B)"))).isEmpty();
  }
}
