package dev.unify.internal.explain;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.NodeMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * Finds the equations that shared variables connect with the last one. No other can matter to it.
 */
final class Neighbours {
  private Neighbours() {}

  /**
   * Their indexes, in depth-first order. That keeps the links of a chain next to each other however
   * the caller ordered them, which makes the occurs checks of the search short.
   */
  static <O> List<Integer> ofLast(List<Equation<O>> equations) {
    List<Chain<Integer>> adjacent = adjacency(equations);
    int last = equations.size() - 1;
    List<Integer> order = new ArrayList<>();
    boolean[] seen = new boolean[equations.size()];
    Deque<Integer> stack = new ArrayDeque<>(List.of(last));
    while (!stack.isEmpty()) {
      Integer index = stack.pop();
      if (seen[index]) {
        continue;
      }
      seen[index] = true;
      order.add(index);
      for (Chain<Integer> rest = adjacent.get(index); !rest.isEmpty(); rest = rest.earlier()) {
        stack.push(rest.last());
      }
    }
    return order.subList(1, order.size());
  }

  /** Links each equation to the first one in which each of its nodes appeared. */
  private static <O> List<Chain<Integer>> adjacency(List<Equation<O>> equations) {
    List<Chain<Integer>> adjacent =
        new ArrayList<>(Collections.nCopies(equations.size(), Chain.empty()));
    NodeMap<O, Integer> owners = new NodeMap<>();
    owners.reserve(equations.size());
    Deque<Term<O>> stack = new ArrayDeque<>();
    for (int i = 0; i < equations.size(); i++) {
      Integer index = i;
      stack.push(equations.get(i).right());
      stack.push(equations.get(i).left());
      while (!stack.isEmpty()) {
        Term<O> term = stack.pop();
        if (term.isGround()) {
          continue;
        }
        Integer owner = owners.get(term);
        if (owner == null) {
          owners.add(term, index);
          if (term instanceof App<O> app) {
            stack.addAll(app.args());
          }
        } else if (owner != i) {
          adjacent.set(i, adjacent.get(i).plus(owner));
          adjacent.set(owner, adjacent.get(owner).plus(index));
        }
      }
    }
    return adjacent;
  }
}
