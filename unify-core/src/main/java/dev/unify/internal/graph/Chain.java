package dev.unify.internal.graph;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list that grows at its end in constant time, so that keeping a version is free. */
public final class Chain<T> implements Iterable<T> {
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
  public static <T> Chain<T> empty() {
    return (Chain<T>) EMPTY;
  }

  public Chain<T> plus(T element) {
    return new Chain<>(this, element, size + 1);
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public T last() {
    return requireNonNull(last);
  }

  public Chain<T> earlier() {
    return requireNonNull(earlier);
  }

  public List<T> newestFirst() {
    List<T> items = new ArrayList<>(size);
    for (Chain<T> rest = this; !rest.isEmpty(); rest = rest.earlier()) {
      items.add(rest.last());
    }
    return Collections.unmodifiableList(items);
  }

  /** Oldest first. */
  @Override
  public Iterator<T> iterator() {
    return Lists.reverse(newestFirst()).iterator();
  }
}
