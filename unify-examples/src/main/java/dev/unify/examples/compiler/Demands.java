package dev.unify.examples.compiler;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Equation;
import dev.unify.Outcome;
import dev.unify.Solver;
import dev.unify.Term;

/** Puts the checker's demands to the solver, and each failure into the listing. */
record Demands(Solver<Op> solver, Listing listing) {
  @CanIgnoreReturnValue
  boolean equate(Term<Op> expected, Term<Op> found, Node at) {
    return holds(solver.unify(Equation.of(expected, found).withOrigin(at.span())));
  }

  @CanIgnoreReturnValue
  boolean holds(Outcome<Op> outcome) {
    if (!outcome.succeeded()) {
      listing.error(outcome.failure(), solver);
    }
    return outcome.succeeded();
  }
}
