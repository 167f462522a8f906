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
 * Finds the few entries that fit a term among thousands, without trying them all. Use it to choose
 * among instances, overloads, rewrite rules or clauses. You file each value under a term, which is
 * its <i>key</i>.
 *
 * <pre>{@code
 * TermIndex<String, String> rules = new TermIndex<>();
 * rules.put(TermParser.term("add(X, 0)"), "right unit");
 * rules.put(TermParser.term("add(0, X)"), "left unit");
 * System.out.println(rules.generalizations(TermParser.term("add(a, 0)"))); // prints [right unit]
 * }</pre>
 *
 * <p>Each answer is exact, unmodifiable, and in order of insertion. A key's variables are kept
 * apart from the query's, even if they are the same variables. A rigid variable counts as a
 * constant. Several threads may query an index that no thread changes.
 *
 * <p>The index is a discrimination tree. It reads the first 32 symbols of each key, breadth first,
 * and at most 8 arguments of a node. A query costs the branches that it follows, plus a near-linear
 * check of each key that agrees with it on those symbols.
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

  /**
   * Files a value under a key. An earlier entry is never replaced, even if it is equal. The call is
   * linear in the key's distinct nodes.
   */
  public void put(Term<O> term, V value) {
    tree.add(
        term,
        new Entry<>(requireNonNull(term, "term"), requireNonNull(value, "value"), insertions++));
  }

  /**
   * Removes the oldest entry with an equal key and an equal value, and returns whether there was
   * one. The call is linear in the older keys that share this key's first symbols.
   */
  @CanIgnoreReturnValue
  public boolean remove(Term<O> term, V value) {
    return tree.removeFirst(
        requireNonNull(term, "term"), entry -> entry.value.equals(value) && entry.key.equals(term));
  }

  /**
   * Returns the values whose keys unify with the query, under the occurs check. Use it to find the
   * clauses that could solve a goal.
   */
  public List<V> unifiable(Term<O> query) {
    return find(query, true, true, key -> Unifier.unifiable(key, query));
  }

  /**
   * Returns the values whose keys are patterns that {@linkplain Matching#match match} the query.
   * Use it to find the rules that apply to a term. The query {@code f(a)} finds the key {@code
   * f(X)}.
   */
  public List<V> generalizations(Term<O> query) {
    return find(query, true, false, key -> Matching.match(key, query).isPresent());
  }

  /**
   * Returns the values whose keys are instances of the query. The query {@code f(X)} finds the key
   * {@code f(a)}.
   */
  public List<V> instances(Term<O> query) {
    return find(query, false, true, key -> Matching.match(query, key).isPresent());
  }

  /**
   * Returns the values whose keys differ from the query only in the names of variables. The query
   * {@code f(X)} finds the key {@code f(Y)}.
   */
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
