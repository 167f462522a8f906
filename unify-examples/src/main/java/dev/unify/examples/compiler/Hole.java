package dev.unify.examples.compiler;

import dev.unify.Instance;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import java.util.List;
import java.util.Map;

/**
 * A {@code _} in a program. Its type is known only once the definition around it is checked, so it
 * keeps its place to be asked later.
 *
 * @param names those in scope there
 */
record Hole(Node at, Solver.Scope scope, Term<Op> type, Map<String, Scheme<Op>> names) {
  /** The names that could stand here without changing the definition's type, in order. */
  List<String> fitting(Solver<Op> solver) {
    return names.entrySet().stream()
        .filter(name -> solver.tryIn(scope, () -> fits(name.getValue(), solver)))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private boolean fits(Scheme<Op> candidate, Solver<Op> solver) {
    Instance<Op> use = solver.instantiate(candidate, at.span());
    // A name whose definition has an error would fit every hole.
    return use.outcome().succeeded()
        && !solver.head(use.term()).equals(TypeChecker.ERROR)
        && solver.unify(type, use.term()).succeeded();
  }
}
