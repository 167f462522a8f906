package dev.unify.match;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A trie over the first symbols of terms, in which all flexible variables look alike. It goes
 * breadth first, so that one deep argument does not hide the others.
 */
final class DiscriminationTree<O, E> {
  private static final int MOST_SYMBOLS = 32;
  private static final int MOST_ARGUMENTS = 8;

  /** An operator with its arity, or a rigid variable. */
  private record Symbol(Object name, int arity) implements Comparable<Symbol> {
    static final Symbol VARIABLE = new Symbol(new Object(), 0);

    static Symbol of(Term<?> term) {
      return term instanceof App<?> app
          ? new Symbol(app.op(), app.arity())
          : ((Var<?>) term).isRigid() ? new Symbol(term, -1) : VARIABLE;
    }

    int indexedArguments() {
      return Math.max(0, Math.min(arity, MOST_ARGUMENTS));
    }

    /** Lets a table search among strings with one hash. Other operators have no order to trust. */
    @Override
    public int compareTo(Symbol other) {
      return text().compareTo(other.text());
    }

    private String text() {
      return name instanceof String text ? text : "";
    }

    // A record's own two methods take a new JVM tens of milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Symbol that && arity == that.arity && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return 31 * name.hashCode() + arity;
    }
  }

  private static final class Branch<E> {
    Map<Symbol, Branch<E>> children = Map.of();
    Set<E> entries = Set.of();
  }

  private final Branch<E> root = new Branch<>();

  void add(Term<O> key, E entry) {
    Branch<E> branch = root;
    for (Symbol symbol : symbols(key)) {
      Branch<E> child = branch.children.get(symbol);
      if (child == null) {
        child = new Branch<>();
        link(branch, symbol, child);
      }
      branch = child;
    }
    if (branch.entries.isEmpty()) {
      branch.entries = new LinkedHashSet<>(2);
    }
    branch.entries.add(entry);
  }

  /** Most branches have one child, and need no table. */
  private static <E> void link(Branch<E> parent, Symbol symbol, Branch<E> child) {
    if (parent.children.isEmpty()) {
      parent.children = Map.of(symbol, child);
      return;
    }
    if (parent.children.size() == 1) {
      // Linked, so that a query does not go through the room that removed keys have left.
      parent.children = new LinkedHashMap<>(parent.children);
    }
    parent.children.put(symbol, child);
  }

  boolean removeFirst(Term<O> key, Predicate<E> isSought) {
    return remove(root, symbols(key).iterator(), isSought);
  }

  private static <E> boolean remove(
      Branch<E> branch, Iterator<Symbol> path, Predicate<E> isSought) {
    if (!path.hasNext()) {
      Optional<E> found = branch.entries.stream().filter(isSought).findFirst();
      return found.isPresent() && branch.entries.remove(found.get());
    }
    Symbol symbol = path.next();
    Branch<E> child = branch.children.get(symbol);
    if (child == null || !remove(child, path, isSought)) {
      return false;
    }
    if (child.children.isEmpty() && child.entries.isEmpty()) {
      if (branch.children.size() == 1) {
        branch.children = Map.of();
      } else {
        branch.children.remove(symbol);
      }
    }
    return true;
  }

  private static <O> List<Symbol> symbols(Term<O> key) {
    List<Term<O>> parts = new ArrayList<>(List.of(key));
    List<Symbol> symbols = new ArrayList<>();
    for (int i = 0; i < parts.size() && i < MOST_SYMBOLS; i++) {
      Symbol symbol = Symbol.of(parts.get(i));
      symbols.add(symbol);
      for (int j = 0; j < symbol.indexedArguments(); j++) {
        parts.add(((App<O>) parts.get(i)).arg(j));
      }
    }
    return symbols;
  }

  /** Finds the entries that the query may fit, given whose variables can be bound. */
  final class Search {
    final boolean bindsKey;
    final boolean bindsQuery;
    final List<E> found = new ArrayList<>();

    /** What the query has at each place of the key so far; null below one of its variables. */
    final @Nullable Term<?>[] parts = new Term<?>[MOST_SYMBOLS];

    Search(Term<O> query, boolean bindsKey, boolean bindsQuery) {
      this.bindsKey = bindsKey;
      this.bindsQuery = bindsQuery;
      parts[0] = query;
      visit(root, 0, 1);
    }

    private void visit(Branch<E> branch, int place, int places) {
      if (branch.children.isEmpty()) {
        found.addAll(branch.entries);
        return;
      }
      Term<?> part = parts[place];
      Symbol symbol = part == null ? Symbol.VARIABLE : Symbol.of(part);
      boolean isVariable = symbol.equals(Symbol.VARIABLE);
      if (isVariable && bindsQuery) {
        branch.children.forEach((any, child) -> follow(child, any, null, place, places));
        return;
      }
      follow(branch.children.get(symbol), symbol, part, place, places);
      if (bindsKey && !isVariable) {
        follow(branch.children.get(Symbol.VARIABLE), Symbol.VARIABLE, null, place, places);
      }
    }

    private void follow(
        @Nullable Branch<E> child, Symbol symbol, @Nullable Term<?> part, int place, int places) {
      if (child != null) {
        int end = Math.min(places + symbol.indexedArguments(), MOST_SYMBOLS);
        for (int i = places; i < end; i++) {
          parts[i] = part instanceof App<?> app ? app.arg(i - places) : null;
        }
        visit(child, place + 1, end);
      }
    }
  }
}
