package dev.unify;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list that grows at its end in constant time, so that keeping a version is free. */
final class Chain<T> implements Iterable<T> {
  private static final Chain<?> EMPTY = new Chain<>(null, null, 0);

  private final @Nullable Chain<T> earlier;
  private final @Nullable T last;
  private final int size;

  private Chain(@Nullable Chain<T> earlier, @Nullable T last, int size) {
    this.earlier = earlier;
    this.last = last;
    this.size = size;
  }

  @SuppressWarnings("unchecked") // It holds nothing.
  static <T> Chain<T> empty() {
    return (Chain<T>) EMPTY;
  }

  Chain<T> plus(T element) {
    return new Chain<>(this, element, size + 1);
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  T last() {
    return requireNonNull(last);
  }

  Chain<T> earlier() {
    return requireNonNull(earlier);
  }

  /** Oldest first. */
  @Override
  public Iterator<T> iterator() {
    List<T> newestFirst = new ArrayList<>(size);
    for (Chain<T> rest = this; !rest.isEmpty(); rest = rest.earlier()) {
      newestFirst.add(rest.last());
    }
    return Lists.reverse(newestFirst).iterator();
  }
}
