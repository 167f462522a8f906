package dev.unify;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A map from nodes to values, in insertion order. Variables are keyed by equality and applications
 * by identity, so no lookup ever compares structure.
 *
 * <p>Small maps are scanned. Large ones add an index of plain ints, which the garbage collector
 * never has to trace.
 */
final class NodeMap<O, V> {
  static final int ABSENT = -1;

  private static final int FIRST_CAPACITY = 4;
  private static final int MOST_SCANNED = 16;
  private static final Object[] NO_ENTRIES = {};
  private static final int[] NO_INDEX = {};

  /** Key, value, key, value. */
  private @Nullable Object[] entries = NO_ENTRIES;

  /** For each bucket, one more than the index of its newest entry. */
  private int[] buckets = NO_INDEX;

  /** For each entry, its key's id and one more than the index of the next entry in its bucket. */
  private int[] links = NO_INDEX;

  private int size;

  int size() {
    return size;
  }

  @SuppressWarnings("unchecked") // Only add() writes keys.
  Term<O> key(int index) {
    return (Term<O>) requireNonNull(entries[2 * index]);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // A value is null only if null was added.
  V value(int index) {
    return (V) entries[2 * index + 1];
  }

  void setValue(int index, V value) {
    entries[2 * index + 1] = value;
  }

  @Nullable V get(Term<?> key) {
    int index = indexOf(key);
    return index == ABSENT ? null : value(index);
  }

  int indexOf(Term<?> key) {
    if (buckets.length == 0) {
      for (int i = size - 1; i >= 0; i--) {
        if (holds(i, key)) {
          return i;
        }
      }
      return ABSENT;
    }
    int i = buckets[key.id & (buckets.length - 1)] - 1;
    while (i != ABSENT && !(links[2 * i] == key.id && holds(i, key))) {
      i = links[2 * i + 1] - 1;
    }
    return i;
  }

  @SuppressWarnings("ReferenceEquality") // Applications are keyed by identity.
  private boolean holds(int index, Term<?> key) {
    Term<O> held = key(index);
    return held == key || (key instanceof Var<?> variable && variable.sameAs(held));
  }

  /** Adds a key that is not yet present. */
  void add(Term<O> key, V value) {
    if (2 * size == entries.length) {
      reserve(size == 0 ? FIRST_CAPACITY : size < 1024 ? 4 * size : 2 * size);
    }
    entries[2 * size] = key;
    entries[2 * size + 1] = value;
    if (buckets.length > 0) {
      link(size, key.id);
    }
    size++;
  }

  /** Makes room for {@code capacity} entries in all. */
  void reserve(int capacity) {
    if (2 * capacity <= entries.length) {
      return;
    }
    entries = size == 0 ? new Object[2 * capacity] : Arrays.copyOf(entries, 2 * capacity);
    if (capacity > MOST_SCANNED) {
      reindex(capacity);
    }
  }

  private void reindex(int capacity) {
    boolean idsKnown = links.length > 0;
    links = Arrays.copyOf(links, 2 * capacity);
    buckets = new int[Integer.highestOneBit(capacity - 1) * 2];
    for (int i = 0; i < size; i++) {
      link(i, idsKnown ? links[2 * i] : key(i).id);
    }
  }

  private void link(int index, int id) {
    int bucket = id & (buckets.length - 1);
    links[2 * index] = id;
    links[2 * index + 1] = buckets[bucket];
    buckets[bucket] = index + 1;
  }

  /** Removes the newest entries until {@code newSize} remain. */
  void truncate(int newSize) {
    while (size > newSize) {
      size--;
      if (buckets.length > 0) {
        buckets[links[2 * size] & (buckets.length - 1)] = links[2 * size + 1];
      }
      entries[2 * size] = null;
      entries[2 * size + 1] = null;
    }
  }
}
