package dev.unify.adapt;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts a graph from its leaves up, with an explicit stack. */
final class BottomUp {
  private record Frame<A, B>(A node, Iterator<? extends A> children, List<B> converted) {}

  private BottomUp() {}

  /**
   * @param known gives the result for a leaf, or for a node that {@code combine} has already seen
   */
  static <A, B> B convert(
      A root,
      Function<A, @Nullable B> known,
      Function<A, List<? extends A>> children,
      BiFunction<A, List<B>, B> combine) {
    Deque<Frame<A, B>> stack = new ArrayDeque<>();
    Set<A> entered = Sets.newIdentityHashSet();
    A node = root;
    while (true) {
      B result = known.apply(node);
      if (result == null) {
        checkArgument(entered.add(node), "a %s contains itself", node.getClass().getName());
        stack.push(new Frame<>(node, children.apply(node).iterator(), new ArrayList<>(2)));
      } else if (stack.isEmpty()) {
        return result;
      } else {
        stack.element().converted.add(result);
      }
      while (!stack.element().children.hasNext()) {
        Frame<A, B> done = stack.pop();
        result = combine.apply(done.node, done.converted);
        if (stack.isEmpty()) {
          return result;
        }
        stack.element().converted.add(result);
      }
      node = stack.element().children.next();
    }
  }
}
