package dev.unify.reference;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.Fixtures.t;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.theory.Samples;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.statistics.Statistics;

/**
 * The rule Through: a mistake about a part of an instance that quantifies nothing has the conflict
 * that it would have about that part of the definition's own type.
 */
final class ExpectedCauses {
  private final Solver<String> solver;
  private final Scheme<String> scheme;

  /** Each such part as it was written, under its path. */
  private final Map<List<Integer>, Term<String>> parts = new LinkedHashMap<>();

  ExpectedCauses(Solver<String> solver, Term<String> type, Scheme<String> scheme) {
    this.solver = solver;
    this.scheme = scheme;
    findParts(type, scheme.body(), List.of());
    // Without constraints a use wakes nothing, so the script is not disturbed.
    if (scheme.constraints().isEmpty()) {
      Solver.Snapshot before = solver.snapshot();
      check(solver.instantiate(scheme, "use").term());
      solver.rollback(before);
    }
  }

  private void findParts(Term<String> written, Term<String> resolved, List<Integer> path) {
    if (scheme.freeVariables().containsAll(resolved.variables()) || scheme.variables().isEmpty()) {
      parts.put(path, written);
    } else if (resolved instanceof App<String> app
        && Samples.expansion(app) == null
        && solver.head(written) instanceof App<String> head) {
      for (int i = 0; i < app.arity(); i++) {
        List<Integer> below = new ArrayList<>(path);
        below.add(i);
        findParts(head.arg(i), app.arg(i), below);
      }
    }
  }

  void check(Term<String> instance) {
    parts.forEach(
        (path, written) -> {
          Term<String> part = instance;
          for (int index : path) {
            part = ((App<String>) solver.head(part)).arg(index);
          }
          List<Equation<String>> expected = causesOfAClash(written);
          assertWithMessage("%s of %s", path, scheme)
              .that(causesOfAClash(part))
              .isEqualTo(expected);
          Statistics.label("through").collect(!expected.isEmpty());
        });
  }

  /** Nothing for a variable or an error type, which would not clash. */
  private List<Equation<String>> causesOfAClash(Term<String> term) {
    if (!(solver.head(term) instanceof App<String> head) || head.equals(PlainBindings.ERROR)) {
      return List.of();
    }
    List<Equation<String>> conflict = solver.unify(term, t("other(a)")).failure().conflict();
    return conflict.subList(0, conflict.size() - 1);
  }
}
