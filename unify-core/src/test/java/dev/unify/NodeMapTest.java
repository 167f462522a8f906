package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.v;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NodeMapTest {
  @Property(seed = "30", tries = 20)
  void behavesAsAListOfKeys(@ForAll long seed) {
    Random random = new Random(seed);
    NodeMap<String, Integer> map = new NodeMap<>();
    List<Term<String>> keys = new ArrayList<>();
    for (int step = 0; step < 600; step++) {
      Var<String> key = v("V" + random.nextInt(400));
      assertThat(map.indexOf(key)).isEqualTo(keys.indexOf(key));
      if (random.nextInt(60) == 0) {
        map.truncate(random.nextInt(keys.size() + 1));
        keys.subList(map.size(), keys.size()).clear();
      } else if (!keys.contains(key)) {
        map.add(key, step);
        keys.add(key);
        assertThat(map.get(key)).isEqualTo(step);
      }
    }
  }
}
