package dev.unify.internal.graph;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Lists;
import java.util.Arrays;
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

  /** Newest first, and at no cost for those that are not read. */
  public Iterable<T> backwards() {
    return () ->
        new AbstractIterator<>() {
          private Chain<T> rest = Chain.this;

          @Override
          protected @Nullable T computeNext() {
            if (rest.isEmpty()) {
              return endOfData();
            }
            T next = rest.last();
            rest = rest.earlier();
            return next;
          }
        };
  }

  /** Oldest first. */
  @SuppressWarnings("unchecked") // The array holds only elements, and is never handed out.
  public List<T> toList() {
    if (size < 2) {
      return size == 0 ? List.of() : List.of(last());
    }
    Object[] all = new Object[size];
    for (Chain<T> rest = this; !rest.isEmpty(); rest = rest.earlier()) {
      all[rest.size - 1] = rest.last();
    }
    return Collections.unmodifiableList((List<T>) Arrays.asList(all));
  }

  /** Oldest first, and with no copy in between. */
  public void addTo(List<? super T> list) {
    int first = list.size();
    for (Chain<T> rest = this; !rest.isEmpty(); rest = rest.earlier()) {
      list.add(rest.last());
    }
    for (int i = first, j = list.size() - 1; i < j; i++, j--) {
      Collections.swap(list, i, j);
    }
  }

  public List<T> newestFirst() {
    return Lists.reverse(toList());
  }

  /** Oldest first. */
  @Override
  public Iterator<T> iterator() {
    return isEmpty() ? Collections.emptyIterator() : toList().iterator();
  }
}
