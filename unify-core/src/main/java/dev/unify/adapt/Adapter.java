package dev.unify.adapt;

import dev.unify.Unifier;
import dev.unify.Var;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes one node of a caller's tree type. No method needs to recurse.
 *
 * @param <T> the tree type, whose values must be immutable and acyclic
 * @param <O> the type of operators: whatever tells two nodes apart besides their children
 */
public interface Adapter<T, O> {
  /**
   * Returns the node's operator, or null if the node is a variable. Two variables are the same if
   * they are {@code equals}.
   */
  @Nullable O operator(T node);

  /** Returns the children of a node that has an operator. */
  List<? extends T> children(T node);

  /** Returns the node with this operator and these children. */
  T node(O operator, List<T> children);

  /**
   * Returns a variable that is new to the caller, to stand for one that it did not supply, such as
   * a solver's. It is called once for each. Callers of {@link Unifier} alone never need it.
   */
  default T newVariable(Var<O> variable) {
    throw new UnsupportedOperationException(
        "override Adapter.newVariable to convert variables that did not come from your own trees");
  }
}
