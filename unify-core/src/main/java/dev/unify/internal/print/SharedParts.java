package dev.unify.internal.print;

import com.google.common.primitives.Ints;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.internal.graph.Fold;
import dev.unify.internal.graph.NodeMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Picks the nodes that a printer writes once, under a name. */
public final class SharedParts {
  private SharedParts() {}

  /**
   * The nodes used more than once that have at least {@code leastSize} symbols, a name being one.
   */
  public static <O> NodeMap<O, Boolean> in(List<? extends Term<O>> terms, int leastSize) {
    NodeMap<O, Integer> uses = countUses(terms);
    NodeMap<O, Boolean> shared = new NodeMap<>();
    Fold<O, Integer> sizes =
        new Fold<>() {
          @Override
          public boolean enters(App<O> app) {
            return app.arity() > 0;
          }

          @Override
          public Integer leaf(Term<O> term) {
            return 1;
          }

          @Override
          public Integer node(App<O> app, List<Integer> args) {
            long size = 1 + args.stream().mapToLong(Integer::longValue).sum();
            if (size >= leastSize && uses.value(uses.indexOf(app)) > 1) {
              shared.add(app, true);
              return 1;
            }
            return Ints.saturatedCast(size);
          }
        };
    terms.forEach(sizes::run);
    return shared;
  }

  private static <O> NodeMap<O, Integer> countUses(List<? extends Term<O>> terms) {
    NodeMap<O, Integer> uses = new NodeMap<>();
    Deque<Term<O>> stack = new ArrayDeque<>(terms);
    while (!stack.isEmpty()) {
      if (stack.pop() instanceof App<O> app) {
        int index = uses.indexOf(app);
        if (index == NodeMap.ABSENT) {
          uses.add(app, 1);
          app.args().forEach(stack::push);
        } else {
          uses.setValue(index, uses.value(index) + 1);
        }
      }
    }
    return uses;
  }
}
