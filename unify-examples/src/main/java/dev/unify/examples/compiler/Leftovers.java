package dev.unify.examples.compiler;

import dev.unify.App;
import dev.unify.Constraint;
import dev.unify.Equation;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.syntax.Span;
import java.util.List;

/**
 * Decides or reports what still waits at the end of a definition, so that the next starts clean.
 */
record Leftovers(Solver<Op> solver, Listing listing) {
  private static final Term<Op> INT = Op.named("Int", List.of());

  /** A number of unknown type is an Int. Whatever else is left is an error. */
  void settle(int errorsBefore) {
    for (Constraint<Op> open : solver.constraints()) {
      if (open.term() instanceof App<Op> app && Op.isNumber(app)) {
        decide(app.arg(0), INT, open.origin(Span.class).orElseThrow());
      }
    }
    for (Equation<Op> open : solver.waitingEquations()) {
      Span at = open.origin(Span.class).orElseThrow();
      if (listing.errorCount() == errorsBefore) {
        listing.error(
            at,
            "this match needs an annotation: %s fits in this branch, but another may need another type"
                .formatted(Op.PRINTER.print(open.right())));
      }
      decide(open.left(), TypeChecker.ERROR, at);
    }
    for (Constraint<Op> open : solver.constraints()) {
      Span use = open.origin(Span.class).orElseThrow();
      if (listing.errorCount() == errorsBefore) {
        listing.error(use, "ambiguous type: nothing decides " + Op.PRINTER.print(open.term()));
      }
      open.term().variables().forEach(variable -> decide(variable, TypeChecker.ERROR, use));
    }
  }

  private void decide(Term<Op> type, Term<Op> choice, Span at) {
    new Demands(solver, listing).holds(solver.unify(Equation.of(type, choice).withOrigin(at)));
  }
}
