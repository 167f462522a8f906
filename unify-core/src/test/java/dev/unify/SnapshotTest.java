package dev.unify;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.doubling;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.unify.testing.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SnapshotTest extends Generated {
  private final Solver<String> solver = new Solver<>();

  @Property(seed = "40", tries = 300)
  void agreesWithTheUnifierOnTheEquationsThatSurvive(
      @ForAll("unplanned") List<Equation<String>> some,
      @ForAll("problems") Problem<String> more,
      @ForAll long seed) {
    Random random = new Random(seed);
    List<Equation<String>> pool = ImmutableList.copyOf(Iterables.concat(some, more.equations()));
    Solver<String> tested = new Solver<>();
    List<Equation<String>> surviving = new ArrayList<>();
    List<Map.Entry<Solver.Snapshot, Integer>> open = new ArrayList<>();
    for (int step = 0; step < 30; step++) {
      int action = random.nextInt(8);
      if (action < 2) {
        open.add(Map.entry(tested.snapshot(), surviving.size()));
      } else if (action < 4 && !open.isEmpty()) {
        int index = random.nextInt(open.size());
        if (action == 2) {
          tested.rollback(open.get(index).getKey());
          surviving.subList(open.get(index).getValue(), surviving.size()).clear();
        } else {
          tested.commit(open.get(index).getKey());
        }
        open.subList(index, open.size()).clear();
      } else {
        List<Equation<String>> batch =
            random.ints(1 + action % 2, 0, pool.size()).mapToObj(pool::get).toList();
        boolean solvable = Unifier.unify(Iterables.concat(surviving, batch)).isFinished();
        assertThat(tested.unifyAll(batch).succeeded()).isEqualTo(solvable);
        surviving.addAll(solvable ? batch : List.of());
      }
      assertThat(tested.substitution()).isEqualTo(Unifier.unify(surviving).orElseThrow());
    }
  }

  @Test
  void staleAndForeignSnapshotsThrow() {
    Solver.Snapshot outer = solver.snapshot();
    Solver.Snapshot inner = solver.snapshot();
    assertThrows(IllegalArgumentException.class, () -> new Solver<String>().rollback(outer));
    solver.rollback(outer);
    assertThrows(IllegalStateException.class, () -> solver.rollback(outer));
    Solver.Snapshot later = solver.snapshot();
    assertThrows(IllegalStateException.class, () -> solver.commit(outer));
    assertThrows(IllegalStateException.class, () -> solver.commit(inner));
    solver.commit(later);
    assertThrows(IllegalStateException.class, () -> solver.rollback(later));
  }

  @Test
  void rollbackForgetsThatTwoLargeTermsWereEqual() {
    Term<String> left = doubling(400, v("X"));
    Term<String> right = doubling(400, t("a"));
    Solver.Snapshot start = solver.snapshot();
    assertThat(solver.unify(left, right).succeeded()).isTrue();
    solver.rollback(start);
    assertThat(solver.unify(v("X"), t("b")).succeeded()).isTrue();
    assertThat(solver.unify(left, right).succeeded()).isFalse();
  }

  @Test
  void readsTheHeadOrTheWhole() {
    Outcome<String> outcome = solver.unifyAll(eqs("X = Y, Y = f(Z), Z = a"));
    assertThat(outcome.toString()).isEqualTo("success");
    assertThrows(IllegalStateException.class, outcome::failure);
    assertThat(solver.head(v("X"))).isEqualTo(t("f(Z)"));
    assertThat(solver.resolve(t("g(X, W)"))).isEqualTo(t("g(f(a), W)"));
    List<Term<String>> both = solver.resolveAll(List.of(v("X"), v("Y")));
    assertThat(both.get(0)).isSameInstanceAs(both.get(1));
    assertThat(solver.unify(v("Z"), t("b")).toString()).isEqualTo("CLASH: cannot unify a with b");
  }
}
