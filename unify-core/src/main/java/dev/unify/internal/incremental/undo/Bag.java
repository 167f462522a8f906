package dev.unify.internal.incremental.undo;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An immutable collection that is never empty, and is joined to another in constant time. */
public final class Bag<T> {
  private final @Nullable T item;
  private final @Nullable Bag<T> earlier;
  private final @Nullable Bag<T> later;

  private Bag(@Nullable T item, @Nullable Bag<T> earlier, @Nullable Bag<T> later) {
    this.item = item;
    this.earlier = earlier;
    this.later = later;
  }

  public static <T> Bag<T> of(T item) {
    return new Bag<>(item, null, null);
  }

  public static <T> Bag<T> union(@Nullable Bag<T> earlier, Bag<T> later) {
    return earlier == null ? later : new Bag<>(null, earlier, later);
  }

  /** In the order of joining. */
  public List<T> toList() {
    return item != null ? List.of(item) : collect(null);
  }

  /** The same, but a bag that was joined in several times counts once. */
  public List<T> distinct() {
    return collect(Sets.newIdentityHashSet());
  }

  private List<T> collect(@Nullable Set<Bag<T>> entered) {
    List<T> items = new ArrayList<>();
    Deque<Bag<T>> stack = new ArrayDeque<>(4);
    stack.push(this);
    while (!stack.isEmpty()) {
      Bag<T> bag = stack.pop();
      if (entered != null && !entered.add(bag)) {
        continue;
      }
      if (bag.item != null) {
        items.add(bag.item);
      } else {
        stack.push(requireNonNull(bag.later));
        stack.push(requireNonNull(bag.earlier));
      }
    }
    return items;
  }
}
