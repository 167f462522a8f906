package dev.unify.adapt;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The trees and terms that a bridge has paired. Most problems are small, so a pair is one entry in
 * a list, and each direction is indexed only when a lookup needs it.
 */
@SuppressWarnings("ReferenceEquality") // Applications and their trees are told apart by identity.
final class Pairs<T, O> {
  private static final int FIRST_CAPACITY = 32;

  /** Equal copies of a term share a hash. Past this many in one place, they go by identity. */
  private static final int MOST_PROBES = 16;

  /** Looking through this many terms costs less than indexing them. */
  private static final int MOST_SCANNED = 192;

  private static final int[] NO_SLOTS = {};

  /** Tree, term, tree, term. */
  private Object[] entries = new Object[2 * FIRST_CAPACITY];

  private int size;

  // Open addressing. A slot holds one more than the index of a pair.
  private int[] byTree = new int[4 * FIRST_CAPACITY];
  private int[] byTerm = NO_SLOTS;
  private int treesIndexed;
  private int termsIndexed;

  private @Nullable IdentityHashMap<Term<O>, T> crowded;

  void add(T tree, Term<O> term) {
    if (2 * size == entries.length) {
      entries = Arrays.copyOf(entries, 8 * size);
    }
    entries[2 * size] = tree;
    entries[2 * size++ + 1] = term;
  }

  @SuppressWarnings("unchecked") // Only add() writes.
  private T tree(int index) {
    return (T) entries[2 * index];
  }

  @SuppressWarnings("unchecked") // Only add() writes.
  private Term<O> term(int index) {
    return (Term<O>) entries[2 * index + 1];
  }

  /** The first term that was paired with this tree, or with an equal one if it is a variable. */
  @Nullable Term<O> termOf(T tree, boolean isVariable) {
    if (2 * size > byTree.length) {
      byTree = new int[Integer.highestOneBit(size) * 8];
      treesIndexed = 0;
    }
    for (; treesIndexed < size; treesIndexed++) {
      int slot = slotOfTree(tree(treesIndexed), term(treesIndexed) instanceof Var<O>);
      byTree[slot] = byTree[slot] == 0 ? treesIndexed + 1 : byTree[slot];
    }
    int found = byTree[slotOfTree(tree, isVariable)];
    return found == 0 ? null : term(found - 1);
  }

  private int slotOfTree(T tree, boolean isVariable) {
    int mask = byTree.length - 1;
    int slot = spread(isVariable ? tree.hashCode() : System.identityHashCode(tree)) & mask;
    for (int held = byTree[slot]; held != 0; held = byTree[slot]) {
      if (entries[2 * held - 2] == tree
          || (isVariable
              && term(held - 1) instanceof Var<O>
              && tree.equals(entries[2 * held - 2]))) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  @Nullable T treeOf(Term<O> term) {
    if (size <= MOST_SCANNED) {
      return scan(term);
    } else if (2 * size >= byTerm.length) {
      byTerm = new int[Integer.highestOneBit(size) * 8];
      termsIndexed = 0;
    }
    for (; termsIndexed < size; termsIndexed++) {
      int slot = slotOfTerm(term(termsIndexed));
      if (slot >= 0) {
        byTerm[slot] = termsIndexed + 1;
      } else {
        crowded = crowded == null ? new IdentityHashMap<>() : crowded;
        crowded.put(term(termsIndexed), tree(termsIndexed));
      }
    }
    int slot = slotOfTerm(term);
    if (slot < 0) {
      return crowded == null ? null : crowded.get(term);
    }
    return byTerm[slot] == 0 ? null : tree(byTerm[slot] - 1);
  }

  /** Newest first, as in the index. */
  private @Nullable T scan(Term<O> term) {
    int i = size - 1;
    while (i >= 0 && entries[2 * i + 1] != term) {
      i--;
    }
    for (int k = size - 1; i < 0 && k >= 0 && term instanceof Var<O>; k--) {
      i = term.equals(entries[2 * k + 1]) ? k : i;
    }
    return i < 0 ? null : tree(i);
  }

  /** Negative if the application's place is crowded. */
  private int slotOfTerm(Term<O> term) {
    int mask = byTerm.length - 1;
    int slot = spread(term.hashCode()) & mask;
    for (int probes = 1; byTerm[slot] != 0; probes++) {
      Object held = entries[2 * byTerm[slot] - 1];
      if (held == term || (term instanceof Var<O> && term.equals(held))) {
        break;
      } else if (probes == MOST_PROBES && term instanceof App<O>) {
        return -1;
      }
      slot = (slot + probes) & mask;
    }
    return slot;
  }

  private static int spread(int hash) {
    int mixed = hash * 0x9E3779B1;
    return mixed ^ (mixed >>> 15);
  }
}
