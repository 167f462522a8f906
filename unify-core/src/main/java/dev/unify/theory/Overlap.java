package dev.unify.theory;

import dev.unify.Term;
import java.util.List;

/**
 * The {@linkplain dev.unify.Failure#reason reason} of a failure in which a constraint matches
 * several instances. The heads look different, so building the table did not refuse them. Another
 * theory makes them overlap, as an alias {@code size} for {@code int} does with {@code eq(size)}
 * and {@code eq(int)}.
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

  /** Returns the constraint that matches several heads, resolved. */
  public Term<O> goal() {
    return goal;
  }

  /** Returns the heads that match the goal, sorted by their text. */
  public List<Term<O>> heads() {
    return heads;
  }

  @Override
  public String toString() {
    return "the instances " + heads + " overlap at " + goal;
  }
}
