package dev.unify.internal.graph;

import dev.unify.Var;

/**
 * The label of a variable that carries its maker's note, so that no other variable needs a field.
 */
public record Origin(Object note) {
  /** The label for a new variable that stands in for this one. */
  public static Object labelForCopy(Var<?> variable, Object otherwise) {
    return Nodes.label(variable) instanceof Origin origin ? origin : otherwise;
  }

  @Override
  public String toString() {
    return Nodes.ANONYMOUS;
  }
}
