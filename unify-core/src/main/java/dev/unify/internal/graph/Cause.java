package dev.unify.internal.graph;

import dev.unify.Term;
import dev.unify.Var;
import org.jspecify.annotations.Nullable;

/**
 * What a binding, a constraint or a failure rests on: an edge of a proof forest (Nieuwenhuis and
 * Oliveras, 2005). Null stands for nothing. A variable stands for the bindings from it to its head,
 * so following one allocates nothing.
 *
 * <p>Invariant: the equations that a cause leads to are enough to derive the thing again. It may
 * lead to more than is needed, since a conflict is made minimal by solving those again.
 */
public interface Cause<O> {

  /** Every binding that the term leads to. */
  record Whole<O>(Term<O> term) implements Cause<O> {}

  /** That a variable had moved out to this level, or had been quantified. No binding says so. */
  record Moved<O>(Var<O> variable, int level, boolean isQuantified) implements Cause<O> {}

  /** Two causes. Not a record, since these nest too deep to compare. */
  final class Joined<O> implements Cause<O> {
    public final Cause<O> first;
    public final Cause<O> second;

    private Joined(Cause<O> first, Cause<O> second) {
      this.first = first;
      this.second = second;
    }
  }

  static <O> @Nullable Cause<O> join(@Nullable Cause<O> first, @Nullable Cause<O> second) {
    return first == null ? second : second == null ? first : new Joined<>(first, second);
  }

  static <O> @Nullable Cause<O> withWhole(@Nullable Cause<O> first, Term<O> term) {
    return term.isGround() ? first : join(first, new Whole<>(term));
  }
}
