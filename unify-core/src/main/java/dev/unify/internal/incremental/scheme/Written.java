package dev.unify.internal.incremental.scheme;

import static java.util.Objects.requireNonNull;

import dev.unify.Term;
import dev.unify.internal.incremental.state.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * The rule Through: a scheme's nodes as they were before the solver resolved them. A copy of these
 * has the caller's own terms for the parts that quantify nothing, so a conflict still finds the
 * bindings that decided those parts.
 *
 * <p>Invariant: while the solver has the bindings that it had then, each of these terms means what
 * the scheme's does. After a rollback of any of them, only the scheme's own terms are used.
 */
final class Written<O> {
  /**
   * One for each node of the template, or null for a node that needs no copy. The body comes last.
   */
  final @Nullable Term<O>[] nodes;

  // The solver, and its newest binding. Holding that binding would keep a stranger's term alive.
  private final Object owner;
  private final int count;
  private final long time;

  Written(@Nullable Term<O>[] nodes, Bindings<O> bindings) {
    this.nodes = nodes;
    this.owner = bindings.owner;
    this.count = bindings.count();
    this.time = bindings.get(count - 1).time;
  }

  /** A scheme of the outermost level is for any solver, and forgotten bindings have no causes. */
  static boolean isWanted(int level, Bindings<?> bindings) {
    return level > 0 && bindings.count() > 0;
  }

  boolean holdsIn(Bindings<O> bindings) {
    return bindings.owner == owner
        && bindings.count() >= count
        && bindings.get(count - 1).time == time;
  }

  Term<O> body() {
    return requireNonNull(nodes[nodes.length - 1]);
  }
}
