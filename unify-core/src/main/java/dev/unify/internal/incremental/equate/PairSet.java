package dev.unify.internal.incremental.equate;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Term;
import dev.unify.internal.graph.Nodes;
import org.jspecify.annotations.Nullable;

/** A set of pairs of nodes, which are told apart by identity. */
final class PairSet {
  /** Left, right, left, right, by open addressing. At most half full. */
  private @Nullable Term<?>[] cells = new Term<?>[8];

  private int size;

  boolean contains(Term<?> left, Term<?> right) {
    return cells[cellOf(left, right)] != null;
  }

  /** Returns whether the pair is new. */
  @CanIgnoreReturnValue
  boolean add(Term<?> left, Term<?> right) {
    int cell = cellOf(left, right);
    if (cells[cell] != null) {
      return false;
    }
    cells[cell] = left;
    cells[cell + 1] = right;
    if (4 * ++size > cells.length) {
      grow();
    }
    return true;
  }

  private void grow() {
    @Nullable Term<?>[] old = cells;
    cells = new Term<?>[4 * old.length];
    size = 0;
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != null) {
        add(requireNonNull(old[i]), requireNonNull(old[i + 1]));
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // That is what this set means.
  private int cellOf(Term<?> left, Term<?> right) {
    int cell = 2 * (31 * Nodes.id(left) + Nodes.id(right)) & (cells.length - 1);
    while (cells[cell] != null && (cells[cell] != left || cells[cell + 1] != right)) {
      cell = (cell + 2) & (cells.length - 1);
    }
    return cell;
  }
}
