package dev.unify.internal.incremental.state;

import static java.util.Objects.requireNonNull;

import dev.unify.Var;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * The forgotten links that were replaced by shorter ones, for earlier failures to read. The solver
 * holds only the empty end of this list, so each link lasts only as long as such a failure does.
 */
final class Shortenings<O> {
  private @Nullable Binding<O> replaced;
  private volatile @Nullable Shortenings<O> next;

  /** Fills this end of the list, and returns the new one. */
  Shortenings<O> append(Binding<O> binding) {
    Shortenings<O> end = new Shortenings<>();
    replaced = binding;
    next = end;
    VarHandle.releaseFence(); // A reader that finds the shorter link must find this one.
    return end;
  }

  /** The first binding of the variable that was replaced since this was the end. */
  @Nullable Binding<O> firstOf(Var<O> variable) {
    Shortenings<O> link = this;
    for (Shortenings<O> after = link.next; after != null; link = after, after = link.next) {
      if (requireNonNull(link.replaced).variable.equals(variable)) {
        return link.replaced;
      }
    }
    return null;
  }
}
