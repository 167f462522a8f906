package dev.unify.internal.incremental.cause;

import dev.unify.internal.graph.Chain;
import org.jspecify.annotations.Nullable;

/**
 * An immutable multimap from hashes, in which adding costs a path and keeping a version is free.
 */
public record HashTrie<V>(
    int hash, Chain<V> values, @Nullable HashTrie<V> even, @Nullable HashTrie<V> odd) {
  public static <V> Chain<V> get(@Nullable HashTrie<V> trie, int hash) {
    for (int bits = hash; trie != null; bits >>>= 1) {
      if (trie.hash == hash) {
        return trie.values;
      }
      trie = (bits & 1) == 0 ? trie.even : trie.odd;
    }
    return Chain.empty();
  }

  public static <V> HashTrie<V> plus(@Nullable HashTrie<V> trie, int hash, V value) {
    return plus(trie, hash, hash, value);
  }

  /** It recurses at most once for each bit. */
  private static <V> HashTrie<V> plus(@Nullable HashTrie<V> trie, int hash, int bits, V value) {
    if (trie == null) {
      return new HashTrie<>(hash, Chain.<V>empty().plus(value), null, null);
    } else if (trie.hash == hash) {
      return new HashTrie<>(hash, trie.values.plus(value), trie.even, trie.odd);
    }
    return (bits & 1) == 0
        ? new HashTrie<>(trie.hash, trie.values, plus(trie.even, hash, bits >>> 1, value), trie.odd)
        : new HashTrie<>(
            trie.hash, trie.values, trie.even, plus(trie.odd, hash, bits >>> 1, value));
  }
}
