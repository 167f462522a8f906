package dev.unify.internal.graph;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.v;

import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NodeMapTest {
  @Property(seed = "30", tries = 20)
  void behavesAsAListOfKeys(@ForAll long seed) {
    Random random = new Random(seed);
    NodeMap<String, Integer> map = new NodeMap<>();
    List<Term<String>> keys = new ArrayList<>();
    for (int step = 0; step < 600; step++) {
      Var<String> key = v("V" + random.nextInt(400));
      assertThat(map.indexOf(key)).isEqualTo(keys.indexOf(key));
      if (!keys.contains(key)) {
        map.add(key, step);
        keys.add(key);
        assertThat(map.get(key)).isEqualTo(step);
      }
    }
  }

  @Test
  void keepsEntriesAcrossPagesWhetherReservedOrNot() {
    List<Var<String>> keys = Stream.generate(Var::<String>fresh).limit(40_000).toList();
    for (int reserved : List.of(0, 9000, keys.size())) {
      NodeMap<String, Integer> map = new NodeMap<>();
      map.reserve(reserved);
      keys.subList(0, 20_000).forEach(key -> map.add(key, map.size()));
      map.setValue(19_999, -1);

      assertThat(keys.subList(0, 19_999).stream().map(map::get).toList())
          .isEqualTo(IntStream.range(0, 19_999).boxed().toList());
      assertThat(map.get(keys.get(19_999))).isEqualTo(-1);
      assertThat(keys.stream().filter(key -> map.get(key) != null).count()).isEqualTo(20_000);
    }
  }

  @Test
  void tellsEqualCopiesOfAnApplicationApart() {
    NodeMap<String, Integer> map = new NodeMap<>();
    List<Term<String>> copies =
        IntStream.range(0, 200_000)
            .<Term<String>>mapToObj(i -> SIG.app("g", v("V" + i % 3)))
            .toList();
    copies.subList(0, 100_000).forEach(copy -> map.add(copy, map.size()));

    assertThat(copies.stream().map(map::indexOf).toList())
        .isEqualTo(
            IntStream.range(0, 200_000).mapToObj(i -> i < 100_000 ? i : NodeMap.ABSENT).toList());
  }
}
