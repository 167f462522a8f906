package dev.unify.types.internal.syntax;

import com.google.common.collect.Sets;
import dev.unify.types.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tracks which of the four textbook operators are shadowed where the parser stands. Unshadowed,
 * they bind tightly to a parenthesis.
 */
final class BoundWords {
  static final Set<String> ALL = Set.of("succ", "pred", "iszero", "fix");

  /** By the offset of a {@code let rec}, what it shadows. Its first value comes before we know. */
  private final Map<Integer, Set<String>> recursive = new HashMap<>();

  private Set<String> shadowed = Set.of();

  boolean isTight(String name) {
    return ALL.contains(name) && !shadowed.contains(name);
  }

  Set<String> mark() {
    return shadowed;
  }

  void restore(Set<String> mark) {
    shadowed = mark;
  }

  void shadow(Expr pattern) {
    shadowAll(boundBy(pattern));
  }

  /** Notes a binding of the {@code let rec} at this offset, for a second reading. */
  void noteRecursive(int offset, Expr pattern) {
    for (String name : boundBy(pattern)) {
      recursive.computeIfAbsent(offset, unused -> new HashSet<>()).add(name);
    }
  }

  void shadowRecursive(int offset) {
    shadowAll(recursive.getOrDefault(offset, Set.of()));
  }

  boolean needsSecondReading() {
    return !recursive.isEmpty();
  }

  private void shadowAll(Set<String> names) {
    if (!names.isEmpty()) {
      shadowed = Sets.union(shadowed, names).immutableCopy();
    }
  }

  /** Whether any pattern in the expression binds one of the four. */
  static boolean anyShadowedIn(Expr expr) {
    List<Expr> patterns = new ArrayList<>();
    for (Expr node : ExprTrees.preorder(expr)) {
      ExprTrees.forEachChild(
          node,
          (child, binds) -> {
            if (binds) {
              patterns.add(child);
            }
          });
    }
    return patterns.stream().anyMatch(pattern -> !boundBy(pattern).isEmpty());
  }

  private static Set<String> boundBy(Expr pattern) {
    Set<String> names = new HashSet<>();
    for (Expr part : ExprTrees.preorder(pattern)) {
      if (part instanceof Expr.Name name && ALL.contains(name.name())) {
        names.add(name.name());
      }
    }
    return names;
  }
}
