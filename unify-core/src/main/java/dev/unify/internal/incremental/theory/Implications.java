package dev.unify.internal.incremental.theory;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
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
      if (runner.head(next) instanceof App<O> app && met.add(app)) {
        all.add(app);
        queue.addAll(runner.theory.implied(app));
      }
    }
    return all;
  }

  /** Drops each constraint that follows from one that stays, or equals it under the theory. */
  public static <O> List<Term<O>> strongest(TheoryRunner<O> runner, List<Term<O>> constraints) {
    if (constraints.size() < 2 || areIndependent(runner, constraints)) {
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
      if (runner.head(constraints.get(i)) instanceof App<O> app) {
        for (Map.Entry<App<O>, Integer> other : implied.get(runner.print(app, null))) {
          isDropped[i] =
              isDropped[i]
                  || (other.getValue() != i
                      && !isDropped[other.getValue()]
                      && runner.areEqual(app, other.getKey()));
        }
      }
      if (!isDropped[i]) {
        kept.add(constraints.get(i));
      }
    }
    return Lists.reverse(kept);
  }

  /** The usual case: classes without superclasses, each on one variable. */
  private static <O> boolean areIndependent(TheoryRunner<O> runner, List<Term<O>> constraints) {
    for (Term<O> constraint : constraints) {
      if (!(constraint instanceof App<O> app
          && runner.aliases.expansion(app) == null
          && app.arity() == 1
          && app.arg(0) instanceof Var<O>
          && runner.theory.implied(app).isEmpty())) {
        return false;
      }
    }
    return true;
  }
}
