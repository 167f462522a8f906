package dev.unify.theory;

import dev.unify.Term;
import java.util.List;

/**
 * The {@linkplain dev.unify.Failure#reason reason} of a failure in which no overload fits: the term
 * of a {@linkplain Theories#choice choice} can equal none of its candidates.
 *
 * @param <O> the type of operators
 */
public final class NoCandidate<O> {
  private final Term<O> term;
  private final List<Term<O>> candidates;

  NoCandidate(Term<O> term, List<Term<O>> candidates) {
    this.term = term;
    this.candidates = candidates;
  }

  /** Returns the type that the call needed, resolved. */
  public Term<O> term() {
    return term;
  }

  /**
   * Returns all the candidates in their order, resolved, for a message that lists the overloads.
   */
  public List<Term<O>> candidates() {
    return candidates;
  }

  @Override
  public String toString() {
    return term + " is none of " + candidates;
  }
}
