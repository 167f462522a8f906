package dev.unify.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Shortens a list while a test still holds of it, for a test that halving cannot serve, such as one
 * that depends on order. It drops ever smaller stretches, as delta debugging does.
 */
final class Thinning {
  /** A sweep tests the list once for each stretch, so more of them would be quadratic. */
  static final int MOST_STRETCHES = 64;

  private Thinning() {}

  /** If at most {@link #MOST_STRETCHES} items are left, no one of them can be dropped. */
  static <T> List<T> of(List<T> items, Predicate<List<T>> suffices) {
    return of(items, MOST_STRETCHES, suffices);
  }

  static <T> List<T> of(List<T> items, int mostStretches, Predicate<List<T>> suffices) {
    int stretch = items.size();
    while (stretch > 0 && items.size() <= (long) mostStretches * stretch) {
      int sizeBefore = items.size();
      for (int end = items.size(); end > 0; end -= stretch) {
        List<T> rest = new ArrayList<>(items);
        rest.subList(Math.max(0, end - stretch), end).clear();
        items = suffices.test(rest) ? rest : items;
      }
      stretch = stretch > 1 ? (stretch + 1) / 2 : items.size() < sizeBefore ? 1 : 0;
    }
    return items;
  }
}
