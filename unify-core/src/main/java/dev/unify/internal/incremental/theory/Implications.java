package dev.unify.internal.incremental.theory;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What follows from a constraint alone, by {@link Theory#implied}. */
public final class Implications {
  private Implications() {}

  /** The constraints, with aliases at their roots expanded, and then each that follows, once. */
  static <O> List<App<O>> closure(TheoryRunner<O> runner, List<Term<O>> constraints) {
    List<App<O>> all = new ArrayList<>();
    Set<Term<O>> met = new HashSet<>();
    Deque<Term<O>> queue = new ArrayDeque<>(constraints);
    for (Term<O> next = queue.poll(); next != null; next = queue.poll()) {
      runner.limit.step(next);
      if (runner.aliases.head(next) instanceof App<O> app && met.add(app)) {
        all.add(app);
        queue.addAll(runner.theory.implied(app));
      }
    }
    return all;
  }

  /** Drops each constraint that follows from one that stays, or equals it under the theory. */
  public static <O> List<Term<O>> strongest(TheoryRunner<O> runner, List<Term<O>> constraints) {
    if (constraints.size() < 2 || Iterables.all(constraints, each -> standsAlone(runner, each))) {
      return constraints;
    }
    ListMultimap<Integer, Map.Entry<App<O>, Integer>> implied = ArrayListMultimap.create();
    for (int i = 0; i < constraints.size(); i++) {
      for (App<O> each : closure(runner, constraints.subList(i, i + 1))) {
        implied.put(runner.print(each, null), Map.entry(each, i));
      }
    }
    boolean[] isDropped = new boolean[constraints.size()];
    List<Term<O>> kept = new ArrayList<>();
    for (int i = constraints.size() - 1; i >= 0; i--) {
      if (runner.aliases.head(constraints.get(i)) instanceof App<O> app) {
        for (Map.Entry<App<O>, Integer> other : implied.get(runner.print(app, null))) {
          int by = other.getValue();
          isDropped[i] |= by != i && !isDropped[by] && runner.areEqual(app, other.getKey());
        }
      }
      if (!isDropped[i]) {
        kept.add(constraints.get(i));
      }
    }
    return Lists.reverse(kept);
  }

  /** The usual constraint: a class without superclasses, on one variable. */
  public static <O> boolean standsAlone(TheoryRunner<O> runner, Term<O> constraint) {
    return runner.waiting.flat(constraint) != null
        && runner.theory.implied((App<O>) constraint).isEmpty();
  }
}
