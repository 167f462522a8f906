package dev.unify.internal.explain;

import com.google.common.collect.Iterables;
import dev.unify.internal.incremental.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Finds a minimal unsolvable subset by halving (Junker's QuickXplain). Each half is assumed once
 * and then undone, so no subset is ever solved from scratch.
 */
final class Halving<O, T> {
  private final Store<O> store;
  private final Predicate<T> holds;
  private final List<T> culprits = new ArrayList<>();

  /**
   * @param holds adds an item to the store, and says whether there is still a solution
   */
  Halving(Store<O> store, Predicate<T> holds) {
    this.store = store;
    this.holds = holds;
  }

  /** The candidates have a solution, but none together with the last item. That one comes last. */
  List<T> minimal(T last, Supplier<List<T>> candidates) {
    long start = store.bindings.mark();
    if (holds.test(last)) {
      findAmong(candidates.get());
    }
    store.occursCheck.undoTo(start);
    culprits.add(last);
    return culprits;
  }

  /**
   * What is assumed has a solution, but has none together with the candidates. The recursion is
   * only as deep as the logarithm of their number.
   */
  private void findAmong(List<T> candidates) {
    if (candidates.size() <= 1) {
      culprits.addAll(candidates);
      return;
    }
    List<T> near = candidates.subList(0, candidates.size() / 2);
    List<T> far = candidates.subList(near.size(), candidates.size());
    int foundBefore = culprits.size();
    findAssuming(near, far);
    findAssuming(culprits.subList(foundBefore, culprits.size()), near);
  }

  private void findAssuming(List<T> assumed, List<T> candidates) {
    long mark = store.bindings.mark();
    if (Iterables.all(assumed, holds::test)) {
      findAmong(candidates);
    }
    store.occursCheck.undoTo(mark);
  }
}
