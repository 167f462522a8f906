package dev.unify.reference;

import dev.unify.Term;
import java.util.List;

/** One level that was entered. */
final class PlainLevel {
  static final PlainLevel DEEPEST = new PlainLevel(null, Integer.MAX_VALUE);

  final PlainLevel outer;
  final int depth;

  // All are set when it is left.
  List<Term<String>> assumed = List.of();
  boolean hasEquality;
  int closedAt;

  PlainLevel(PlainLevel outer, int depth) {
    this.outer = outer;
    this.depth = depth;
  }

  boolean isInside(PlainLevel other) {
    return this == other || (outer != null && outer.isInside(other));
  }

  /** The level of that depth around this one, or null. */
  PlainLevel at(int wanted) {
    return depth == wanted ? this : outer == null ? null : outer.at(wanted);
  }
}
