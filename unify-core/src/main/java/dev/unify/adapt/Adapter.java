package dev.unify.adapt;

import dev.unify.Unifier;
import dev.unify.Var;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Teaches the library to read and build your compiler's own type tree, so that you can keep that
 * tree. Give the adapter to a {@link Bridge}, whose documentation has an example.
 *
 * <p>Each method deals with one node, and none needs to recurse.
 *
 * @param <T> the tree type, whose values must be immutable and acyclic
 * @param <O> the type of operators: whatever tells two nodes apart besides their children
 */
public interface Adapter<T, O> {
  /**
   * Returns what tells this node from others, apart from its children. For {@code List<Int>}, that
   * may be the string {@code "List"}. Return null if the node is a variable. Two variables are the
   * same if they are {@code equals}.
   */
  @Nullable O operator(T node);

  /**
   * Returns the node's children in order, such as {@code [Int]} for {@code List<Int>}. It is called
   * only for a node that has an operator.
   */
  List<? extends T> children(T node);

  /**
   * Builds the node with this operator and these children. This is the reverse of {@link #operator}
   * and {@link #children}.
   */
  T node(O operator, List<T> children);

  /**
   * Makes a variable of your own tree type, to stand for one that did not come from your trees,
   * such as a {@linkplain dev.unify.Solver#fresh solver's}. It must differ from all your other
   * variables, so take its name from a counter.
   *
   * <p>The bridge calls this once for each such variable. If you use only {@link Unifier}, you need
   * not override it.
   */
  default T newVariable(Var<O> variable) {
    throw new UnsupportedOperationException(
        "override Adapter.newVariable to convert variables that did not come from your own trees");
  }
}
