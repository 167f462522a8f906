package dev.unify.internal.incremental.scheme;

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
  /** One for each node of the template, or null for a node that needs no copy. */
  final @Nullable Term<O>[] nodes;

  final Term<O> body;

  // The solver, and its newest binding. Holding that binding would keep a stranger's term alive.
  private final Object owner;
  private final int count;
  private final long time;

  Written(@Nullable Term<O>[] nodes, Term<O> body, Bindings<O> bindings) {
    this.nodes = nodes;
    this.body = body;
    this.owner = bindings.owner;
    this.count = bindings.count();
    this.time = bindings.trail.timeAt(count - 1);
  }

  /** A scheme of the outermost level is for any solver, and forgotten bindings have no causes. */
  static boolean isWanted(int level, Bindings<?> bindings) {
    return level > 0 && bindings.count() > 0;
  }

  boolean holdsIn(Bindings<O> bindings) {
    return bindings.owner == owner
        && bindings.count() >= count
        && bindings.trail.timeAt(count - 1) == time;
  }
}
