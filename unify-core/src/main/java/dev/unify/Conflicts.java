package dev.unify;

import dev.unify.internal.explain.Neighbours;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds a minimal unsolvable subset by halving (Junker's QuickXplain). Each half is assumed once
 * and then undone, so no subset is ever solved from scratch.
 */
final class Conflicts<O> {
  private final List<Equation<O>> equations;
  private final UndoableEngine<O> engine = new UndoableEngine<>();
  private final List<Integer> culprits = new ArrayList<>();

  private Conflicts(List<Equation<O>> equations) {
    this.equations = equations;
  }

  /** The list has no solution, but has one without its last equation. */
  static <O> List<Equation<O>> minimal(List<Equation<O>> equations) {
    Conflicts<O> search = new Conflicts<>(equations);
    List<Integer> last = List.of(equations.size() - 1);
    if (search.assume(last)) {
      search.findAmong(Neighbours.ofLast(equations));
    }
    search.culprits.addAll(last);
    return search.culprits.stream().sorted().map(equations::get).toList();
  }

  /**
   * What is assumed has a solution, but has none together with the candidates. The recursion is
   * only as deep as the logarithm of their number.
   */
  private void findAmong(List<Integer> candidates) {
    if (candidates.size() == 1) {
      culprits.add(candidates.get(0));
      return;
    }
    List<Integer> near = candidates.subList(0, candidates.size() / 2);
    List<Integer> far = candidates.subList(near.size(), candidates.size());
    int foundBefore = culprits.size();
    findAssuming(near, far);
    findAssuming(culprits.subList(foundBefore, culprits.size()), near);
  }

  private void findAssuming(List<Integer> assumed, List<Integer> candidates) {
    UndoableEngine.Mark<O> mark = engine.mark();
    if (assume(assumed)) {
      findAmong(candidates);
    }
    engine.undoTo(mark);
  }

  private boolean assume(List<Integer> indexes) {
    for (int i = 0; i < indexes.size(); i++) {
      if (engine.add(equations.get(indexes.get(i))) != null) {
        return false;
      }
    }
    return true;
  }
}
