package dev.unify.internal.incremental.cause;

import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rigid variables that one scope has refined, each with what it stands for there. A refined
 * variable is never bound, so entering and leaving a scope changes no state.
 *
 * <p>Invariant: a value leads to no flexible variable that is not bound, so no later binding
 * changes it and none hides behind it. A value that is a variable was not refined before its own
 * refinement was made.
 */
public final class Equalities<O> {
  private static final class Refinement<O> {
    final Var<O> variable;
    final Term<O> value;

    /**
     * A step past several links. Links lead only to later refinements, so a scope that has the
     * target has those between. Threads may race on it, since each use checks that.
     */
    @Nullable Refinement<O> shortcut;

    Refinement(Var<O> variable, Term<O> value) {
      this.variable = variable;
      this.value = value;
    }
  }

  private final @Nullable HashTrie<Refinement<O>> refinements;

  /**
   * Touch: the depth of the innermost level that refined a variable of an outer one, or zero. A
   * flexible variable of a lesser depth is <i>protected</i>.
   */
  public final int fence;

  private Equalities(@Nullable HashTrie<Refinement<O>> refinements, int fence) {
    this.refinements = refinements;
    this.fence = fence;
  }

  /** The earlier ones, if there are any, and some more. */
  public static <O> Equalities<O> of(
      @Nullable Equalities<O> earlier, Map<Var<O>, Term<O>> more, int fence) {
    HashTrie<Refinement<O>> all = earlier == null ? null : earlier.refinements;
    for (Map.Entry<Var<O>, Term<O>> each : more.entrySet()) {
      Var<O> variable = each.getKey();
      all = HashTrie.plus(all, variable.hashCode(), new Refinement<>(variable, each.getValue()));
    }
    return new Equalities<>(all, fence);
  }

  /** An application, or a variable that is not refined. Null if this variable is not. */
  public @Nullable Term<O> valueOf(Var<O> variable) {
    Refinement<O> at = refinementOf(variable);
    if (at == null) {
      return null;
    }
    Refinement<O> previous = null;
    for (Refinement<O> next = after(at); next != null; next = after(at)) {
      if (previous != null) {
        previous.shortcut = next; // Path splitting.
      }
      previous = at;
      at = next;
    }
    return at.value;
  }

  private @Nullable Refinement<O> after(Refinement<O> link) {
    Refinement<O> far = link.shortcut;
    if (far != null && refinementOf(far.variable) == far) {
      return far;
    }
    return link.value instanceof Var<O> next ? refinementOf(next) : null;
  }

  private @Nullable Refinement<O> refinementOf(Var<O> variable) {
    Chain<Refinement<O>> alike = HashTrie.get(refinements, variable.hashCode());
    while (!alike.isEmpty() && !alike.last().variable.equals(variable)) {
      alike = alike.earlier();
    }
    return alike.isEmpty() ? null : alike.last();
  }
}
