package dev.unify.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.unify.Term;
import dev.unify.Var;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A map from nodes to values, in insertion order. Variables are keyed by equality and applications
 * by identity, so no lookup ever compares structure.
 *
 * <p>Small maps are scanned. Large ones add an index of plain ints, which the garbage collector
 * never has to trace. Their entries are kept in pages, because G1 puts a huge array straight into
 * the old generation, where each reference stored costs several times as much.
 */
public final class NodeMap<O, V> {
  public static final int ABSENT = -1;

  /** Says that an application is not filed under an id, and that another node is. */
  private static final int TAKEN = -2;

  private static final int FIRST_CAPACITY = 4;
  private static final int MOST_SCANNED = 16;

  /** Past this capacity a map grows faster, since copying then costs more than room does. */
  private static final int MOST_SMALL = 128;

  private static final int PAGE_BITS = 13;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final Object[] NO_ENTRIES = {};
  private static final Object[][] NO_PAGES = {};
  private static final int[] NO_INDEX = {};

  /** The first page of entries: key, value, key, value. */
  private @Nullable Object[] entries = NO_ENTRIES;

  /** The pages after the first. */
  private @Nullable Object[][] pages = NO_PAGES;

  /** For each bucket, one more than the index of its newest entry. */
  private int[] buckets = NO_INDEX;

  /** For each entry, its key's id and one more than the index of the next entry in its bucket. */
  private int[] links = NO_INDEX;

  private int size;
  private int capacity;

  public int size() {
    return size;
  }

  @SuppressWarnings("unchecked") // Only add() writes keys.
  public Term<O> key(int index) {
    return (Term<O>) requireNonNull(page(index)[slot(index)]);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // A value is null only if null was added.
  public V value(int index) {
    return (V) page(index)[slot(index) + 1];
  }

  public void setValue(int index, V value) {
    page(index)[slot(index) + 1] = value;
  }

  private @Nullable Object[] page(int index) {
    return index < PAGE_SIZE ? entries : pages[(index >> PAGE_BITS) - 1];
  }

  private static int slot(int index) {
    return 2 * (index & (PAGE_SIZE - 1));
  }

  public @Nullable V get(Term<?> key) {
    int index = indexOf(key);
    return index == ABSENT ? null : value(index);
  }

  public int indexOf(Term<?> key) {
    if (buckets.length == 0) {
      int found = scan(key);
      return found == ABSENT && key instanceof Var<?> variable && Nodes.isNamed(variable)
          ? scanByName(variable)
          : found;
    }
    return lookUp(key);
  }

  private int lookUp(Term<?> key) {
    int found = search(key, Nodes.hash(key));
    return found == TAKEN ? Math.max(search(key, System.identityHashCode(key)), ABSENT) : found;
  }

  /** The key's index if it is filed under this id. Else {@link #TAKEN} or {@link #ABSENT}. */
  private int search(Term<?> key, int id) {
    int otherwise = ABSENT;
    for (int i = buckets[id & (buckets.length - 1)] - 1; i != ABSENT; i = links[2 * i + 1] - 1) {
      if (links[2 * i] == id) {
        if (holds(i, key)) {
          return i;
        }
        otherwise = key instanceof Var<?> ? ABSENT : TAKEN;
      }
    }
    return otherwise;
  }

  /**
   * A key is filed under its hash. But equal copies of an application would pile up there, so all
   * after the first go under their identity, which costs more to ask for.
   */
  private int idFor(Term<?> key) {
    int hash = Nodes.hash(key);
    return key instanceof Var<?> || search(key, hash) == ABSENT
        ? hash
        : System.identityHashCode(key);
  }

  /** Reads no key, so it touches only the one array. */
  private int scan(Object key) {
    int i = size - 1;
    while (i != ABSENT && entries[2 * i] != key) {
      i--;
    }
    return i;
  }

  private int scanByName(Var<?> key) {
    int i = size - 1;
    while (i != ABSENT && !Nodes.same(key, (Term<?>) requireNonNull(entries[2 * i]))) {
      i--;
    }
    return i;
  }

  private boolean holds(int index, Term<?> key) {
    return page(index)[slot(index)] == key
        || (key instanceof Var<?> variable && Nodes.same(variable, key(index)));
  }

  /** Adds a key that is not yet present. */
  public void add(Term<O> key, V value) {
    if (size == capacity) {
      reserve(size + 1);
    }
    if (buckets.length == 0) {
      entries[2 * size] = key;
      entries[2 * size++ + 1] = value;
    } else {
      addIndexed(key, value);
    }
  }

  private void addIndexed(Term<O> key, V value) {
    @Nullable Object[] page = page(size);
    page[slot(size)] = key;
    page[slot(size) + 1] = value;
    link(size, idFor(key));
    size++;
  }

  public void put(Term<O> key, V value) {
    int index = indexOf(key);
    if (index == ABSENT) {
      add(key, value);
    } else {
      setValue(index, value);
    }
  }

  /** Makes room for {@code count} entries in all. */
  public void reserve(int count) {
    if (capacity == 0 && count <= FIRST_CAPACITY) {
      entries = new Object[2 * FIRST_CAPACITY];
      capacity = FIRST_CAPACITY;
    } else if (count > capacity) {
      grow(count);
    }
  }

  private void grow(int count) {
    if (capacity < PAGE_SIZE) {
      int next = capacity < MOST_SMALL ? 4 * capacity : 8 * capacity;
      capacity = Math.min(Math.max(count, next), PAGE_SIZE);
      entries = Arrays.copyOf(entries, 2 * capacity);
    }
    for (; capacity < count; capacity += PAGE_SIZE) {
      int page = (capacity >> PAGE_BITS) - 1;
      if (page == pages.length) {
        pages = Arrays.copyOf(pages, 2 * page + 1);
      }
      pages[page] = new Object[2 * PAGE_SIZE];
    }
    if (capacity > MOST_SCANNED && 2 * capacity > links.length) {
      int doubled = links.length; // There are two links for each entry.
      reindex(Math.max(capacity, doubled));
    }
  }

  private void reindex(int room) {
    boolean idsKnown = links.length > 0;
    links = Arrays.copyOf(links, 2 * room);
    buckets = new int[Integer.highestOneBit(room - 1) * 4];
    for (int i = 0; i < size; i++) {
      link(i, idsKnown ? links[2 * i] : idFor(key(i)));
    }
  }

  private void link(int index, int id) {
    int bucket = id & (buckets.length - 1);
    links[2 * index] = id;
    links[2 * index + 1] = buckets[bucket];
    buckets[bucket] = index + 1;
  }
}
