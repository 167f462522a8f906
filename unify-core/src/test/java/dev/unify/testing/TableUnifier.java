package dev.unify.testing;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The unifier that compilers write by hand, over a table of bindings, with at most one bug. */
final class TableUnifier {
  enum Bug {
    NO_OCCURS_CHECK,
    OCCURS_CHECK_IGNORES_BINDINGS,
    OCCURS_CHECK_STOPS_BELOW_THE_ARGUMENTS,
    OCCURS_CHECK_SKIPS_THE_LAST_OF_SEVERAL,
    OCCURS_CHECK_KEEPS_ITS_MARKS,
    ONE_BINDING_FOLLOWED,
    BOUND_VARIABLE_OVERWRITTEN,
    TWO_VARIABLES_NOT_JOINED,
    VARIABLE_ON_THE_RIGHT_REFUSED,
    CONSTANTS_ALL_EQUAL,
    ONLY_CONSTANTS_COMPARED,
    ARITY_NOT_COMPARED,
    SURPLUS_ON_THE_RIGHT_IGNORED,
    THIRD_ARGUMENT_SKIPPED,
    ONLY_THE_LAST_VERDICT_KEPT,
    PAIRS_REMEMBERED_BY_ONE_SIDE,
    LAST_OF_SEVERAL_EQUATIONS_DROPPED,
    ANSWER_RESOLVED_ONLY_ONCE
  }

  /** A bug can close a cycle, around which a walk would never end. */
  private static final int MOST_STEPS = 1000;

  private final Set<Bug> bugs;
  private final Map<Var<String>, Term<String>> bindings = new LinkedHashMap<>();
  private final Set<Term<String>> marked = new HashSet<>();
  private final Set<Term<String>> compared = new HashSet<>();
  private int steps;

  private TableUnifier(Set<Bug> bugs) {
    this.bugs = bugs;
  }

  /** The table as it stands: a bound variable may occur in the term of another. */
  static Optional<Substitution<String>> triangular(
      Set<Bug> bugs, List<Equation<String>> equations) {
    TableUnifier unifier = new TableUnifier(bugs);
    boolean dropsOne = equations.size() > 1 && bugs.contains(Bug.LAST_OF_SEVERAL_EQUATIONS_DROPPED);
    return equations.stream()
            .limit(equations.size() - (dropsOne ? 1 : 0))
            .allMatch(equation -> unifier.unify(equation.left(), equation.right()))
        ? Optional.of(Substitution.of(unifier.bindings))
        : Optional.empty();
  }

  /** Resolves the table in the way that the laws advise. */
  static Optional<Substitution<String>> resolved(Set<Bug> bugs, List<Equation<String>> equations) {
    return triangular(bugs, equations)
        .map(
            table -> {
              int rounds = bugs.contains(Bug.ANSWER_RESOLVED_ONLY_ONCE) ? 1 : table.asMap().size();
              Substitution<String> resolved = table;
              for (int i = 0; i < rounds; i++) {
                resolved = resolved.andThen(table);
              }
              return resolved;
            });
  }

  private boolean unify(Term<String> a, Term<String> b) {
    Term<String> left =
        a instanceof Var<String> && has(Bug.BOUND_VARIABLE_OVERWRITTEN) ? a : find(a);
    Term<String> right = find(b);
    if (isLost() || (left instanceof Var<String> && find(left).equals(right))) {
      return true;
    }
    if (left instanceof Var<String> x) {
      return (right instanceof Var<String> && has(Bug.TWO_VARIABLES_NOT_JOINED)) || bind(x, right);
    }
    if (right instanceof Var<String> y) {
      return !has(Bug.VARIABLE_ON_THE_RIGHT_REFUSED) && bind(y, left);
    }
    App<String> f = (App<String>) left;
    App<String> g = (App<String>) right;
    return haveOneOperator(f, g) && haveOneArity(f, g) && unifyArguments(f, g);
  }

  private boolean haveOneOperator(App<String> f, App<String> g) {
    return f.op().equals(g.op())
        || has(f.arity() == 0 ? Bug.CONSTANTS_ALL_EQUAL : Bug.ONLY_CONSTANTS_COMPARED);
  }

  private boolean haveOneArity(App<String> f, App<String> g) {
    return f.arity() == g.arity()
        || has(Bug.ARITY_NOT_COMPARED)
        || (f.arity() < g.arity() && has(Bug.SURPLUS_ON_THE_RIGHT_IGNORED));
  }

  private boolean unifyArguments(App<String> f, App<String> g) {
    if (has(Bug.PAIRS_REMEMBERED_BY_ONE_SIDE) && !compared.add(f)) {
      return true;
    }
    boolean holds = true;
    for (int i = 0; i < Math.min(f.arity(), g.arity()); i++) {
      if (i != 2 || !has(Bug.THIRD_ARGUMENT_SKIPPED)) {
        holds = (holds || has(Bug.ONLY_THE_LAST_VERDICT_KEPT)) && unify(f.arg(i), g.arg(i));
      }
    }
    return holds;
  }

  private Term<String> find(Term<String> term) {
    Term<String> found = term;
    while (found instanceof Var<String> variable && bindings.containsKey(variable) && !isLost()) {
      found = bindings.get(variable);
      if (has(Bug.ONE_BINDING_FOLLOWED)) {
        break;
      }
    }
    return found;
  }

  private boolean bind(Var<String> variable, Term<String> term) {
    if (!has(Bug.OCCURS_CHECK_KEEPS_ITS_MARKS)) {
      marked.clear();
    }
    if (!has(Bug.NO_OCCURS_CHECK) && occurs(variable, term, 0)) {
      return false;
    }
    bindings.put(variable, term);
    return true;
  }

  private boolean occurs(Var<String> variable, Term<String> term, int depth) {
    Term<String> head = has(Bug.OCCURS_CHECK_IGNORES_BINDINGS) ? term : find(term);
    if (!(head instanceof App<String> app)) {
      return head.equals(variable);
    }
    if ((depth > 0 && has(Bug.OCCURS_CHECK_STOPS_BELOW_THE_ARGUMENTS)) || !marked.add(app)) {
      return false;
    }
    boolean skipsOne = app.arity() > 1 && has(Bug.OCCURS_CHECK_SKIPS_THE_LAST_OF_SEVERAL);
    return app.args().stream()
        .limit(app.arity() - (skipsOne ? 1 : 0))
        .anyMatch(arg -> occurs(variable, arg, depth + 1));
  }

  private boolean isLost() {
    return !bugs.isEmpty() && ++steps > MOST_STEPS;
  }

  private boolean has(Bug bug) {
    return bugs.contains(bug);
  }
}
