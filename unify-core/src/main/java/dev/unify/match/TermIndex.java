package dev.unify.match;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Term;
import dev.unify.Unifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Files values under terms, and finds those whose terms fit a query without trying them all: for
 * choosing among instances, overloads, rewrite rules and clauses.
 *
 * <p>Each answer is exact, unmodifiable, and in order of insertion. A key's variables are kept
 * apart from the query's, even where they are the same. Rigid variables count as constants.
 *
 * <p>The index is a discrimination tree over the first 32 symbols of each key, breadth first and at
 * most 8 arguments of a node. A query costs the branches that it follows, plus a near-linear check
 * of each key that agrees with it on those symbols. Several threads may query an index that no
 * thread changes.
 *
 * @param <O> the type of operators
 * @param <V> the type of values
 */
public final class TermIndex<O, V> {
  private final DiscriminationTree<O, Entry<O, V>> tree = new DiscriminationTree<>();
  private long insertions;

  /** Compared by identity, so that removing one leaves its equals. */
  private static final class Entry<O, V> {
    final Term<O> key;

    /** A variant of the key whose variables no query can have. */
    final Term<O> apart;

    final V value;
    final long order;

    Entry(Term<O> key, V value, long order) {
      this.key = key;
      this.apart = Matching.renameApart(key);
      this.value = value;
      this.order = order;
    }
  }

  /** Makes an empty index. */
  public TermIndex() {}

  /** Adds a pair, also if an equal one is there. Linear in the term's distinct nodes. */
  public void put(Term<O> term, V value) {
    tree.add(
        term,
        new Entry<>(requireNonNull(term, "term"), requireNonNull(value, "value"), insertions++));
  }

  /**
   * Removes the oldest pair with an equal term and an equal value, and returns whether there was
   * one. Linear in the older keys that share the term's first symbols.
   */
  @CanIgnoreReturnValue
  public boolean remove(Term<O> term, V value) {
    return tree.removeFirst(
        requireNonNull(term, "term"), entry -> entry.value.equals(value) && entry.key.equals(term));
  }

  /** Returns the values whose keys unify with the query, under the occurs check. */
  public List<V> unifiable(Term<O> query) {
    return find(query, true, true, key -> Unifier.unifiable(key, query));
  }

  /** Returns the values whose keys {@linkplain Matching#match match} the query as patterns. */
  public List<V> generalizations(Term<O> query) {
    return find(query, true, false, key -> Matching.match(key, query).isPresent());
  }

  /** Returns the values whose keys the query matches as a pattern. */
  public List<V> instances(Term<O> query) {
    return find(query, false, true, key -> Matching.match(query, key).isPresent());
  }

  /** Returns the values whose keys are the query up to a renaming of variables. */
  public List<V> variants(Term<O> query) {
    return find(query, false, false, key -> Matching.isVariant(key, query));
  }

  private List<V> find(
      Term<O> query, boolean bindsKey, boolean bindsQuery, Predicate<Term<O>> fits) {
    List<Entry<O, V>> candidates =
        tree.new Search(requireNonNull(query, "query"), bindsKey, bindsQuery).found;
    candidates.sort(Comparator.comparingLong(entry -> entry.order));
    List<V> values = new ArrayList<>(candidates.size());
    for (Entry<O, V> entry : candidates) {
      if (fits.test(entry.apart)) {
        values.add(entry.value);
      }
    }
    return Collections.unmodifiableList(values);
  }
}
