package dev.unify.internal.graph;

import dev.unify.App;
import dev.unify.Term;

/**
 * Remembers which applications a comparison has already set equal, so that shared and cyclic terms
 * are not walked as trees.
 *
 * <p>Recording every pair would be slow, so stretches of recording alternate with stretches of
 * plain descent (Adams and Dybvig, 2008). A stretch of plain descent has to be earned by {@link
 * #MERGES_PER_STRETCH} new merges, and there are fewer merges than nodes, so the total stays
 * linear.
 */
public final class Merges {
  /** How many argument pairs a comparison visits before it starts to record any. */
  public static final int FREE_STEPS = Thresholds.of(256, 0);

  private static final int STEPS_PER_STRETCH = Thresholds.of(1024, 2);
  private static final int MERGES_PER_STRETCH = 8;

  /** A union-find forest. A node without an entry is a root. */
  private final NodeMap<Object, Term<Object>> parents = new NodeMap<>();

  private int plainSteps;
  private int mergesInARow;

  /**
   * Returns whether the two are already known to be equal. If not, the caller must go on to compare
   * their arguments.
   *
   * @param recordsAll for a caller that keeps its way down and may be on a cycle, which plain
   *     descent could go round a hundred times
   */
  @SuppressWarnings("ReferenceEquality") // Classes are told apart by their root node.
  public boolean skips(App<?> left, App<?> right, boolean recordsAll) {
    if (!recordsAll && plainSteps >= left.arity()) {
      plainSteps -= left.arity();
      return false;
    }
    Term<Object> leftRoot = root(left);
    Term<Object> rightRoot = root(right);
    if (leftRoot == rightRoot) {
      // There is sharing here, so keep recording.
      mergesInARow = 0;
      return true;
    }
    parents.add(leftRoot, rightRoot);
    if (++mergesInARow == MERGES_PER_STRETCH) {
      mergesInARow = 0;
      plainSteps = STEPS_PER_STRETCH;
    }
    return false;
  }

  /**
   * Records from the next pair on, as a comparison did that began with no merges. So one that
   * repeats an earlier comparison meets what that recorded.
   */
  public void endStretch() {
    plainSteps = 0;
  }

  @SuppressWarnings("unchecked") // Only the identity of a node is used.
  private Term<Object> root(App<?> app) {
    Term<Object> node = (Term<Object>) app;
    int child = NodeMap.ABSENT;
    for (int i = parents.indexOf(node); i != NodeMap.ABSENT; i = parents.indexOf(node)) {
      node = parents.value(i);
      if (child != NodeMap.ABSENT) {
        parents.setValue(child, node); // Path splitting.
      }
      child = i;
    }
    return node;
  }
}
