package dev.unify.theory;

import dev.unify.Term;
import java.util.List;

/**
 * A constraint matches several instances, which only another theory makes overlap. See {@link
 * dev.unify.Failure#reason}.
 *
 * @param <O> the type of operators
 */
public final class Overlap<O> {
  private final Term<O> goal;
  private final List<Term<O>> heads;

  Overlap(Term<O> goal, List<Term<O>> heads) {
    this.goal = goal;
    this.heads = heads;
  }

  /** Returns the constraint, resolved. */
  public Term<O> goal() {
    return goal;
  }

  /** Returns the heads that match it, in the order of their text. */
  public List<Term<O>> heads() {
    return heads;
  }

  @Override
  public String toString() {
    return "the instances " + heads + " overlap at " + goal;
  }
}
