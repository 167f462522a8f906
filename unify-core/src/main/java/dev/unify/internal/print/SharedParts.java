package dev.unify.internal.print;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.internal.graph.Fold;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.graph.Walk;
import java.util.List;

/** Picks the nodes that a printer writes once, under a name. */
public final class SharedParts {
  private SharedParts() {}

  /**
   * The nodes used more than once that have at least {@code leastSize} symbols, a name being one.
   */
  public static <O> NodeMap<O, Boolean> in(List<? extends Term<O>> terms, int leastSize) {
    NodeMap<O, Integer> uses = new NodeMap<>();
    // A walk shows its view each use of a part, and enters the part at the first.
    new Walk<O>(
            null,
            part -> {
              uses.put(part, requireNonNullElse(uses.get(part), 0) + 1);
              return part;
            })
        .newInAll(terms);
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
}
