package dev.unify.examples.compiler;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks a pattern against the type of its subject, from the outside in. A constructor may bring
 * hidden types, constraints and equalities, so the solver must stand in the branch's own level.
 */
record Patterns(Solver<Op> solver, Listing listing, Demands demands) {
  static boolean isName(Node pattern) {
    return pattern.items().isEmpty() && !Character.isUpperCase(pattern.word().charAt(0));
  }

  /** Adds the pattern's names to the scope, and returns whether it has no error. */
  @CanIgnoreReturnValue
  boolean match(Node pattern, Term<Op> subject, Map<String, Scheme<Op>> scope) {
    if (isName(pattern)) {
      if (!pattern.word().equals("_")) {
        scope.put(pattern.word(), Scheme.monomorphic(subject));
      }
      return true;
    }
    List<Term<Op>> fields = open(pattern, subject, scope.get(pattern.word()));
    List<Node> parts = pattern.from(1);
    boolean fits = fields != null;
    for (int i = 0; i < parts.size(); i++) {
      fits &= match(parts.get(i), fields == null ? TypeChecker.ERROR : fields.get(i), scope);
    }
    return fits;
  }

  /** Returns the types of the constructor's fields, or null after an error. */
  private @Nullable List<Term<Op>> open(
      Node pattern, Term<Op> subject, @Nullable Scheme<Op> scheme) {
    Constructor constructor = scheme == null ? null : Constructor.of(scheme);
    if (scheme == null
        || constructor == null
        || !(constructor.result() instanceof App<Op> result)) {
      listing.error(pattern.span(), pattern.word() + " is not defined");
      return null;
    } else if (constructor.fields().size() != pattern.from(1).size()) {
      listing.error(
          pattern.span(),
          "%s has %s fields".formatted(pattern.word(), constructor.fields().size()));
      return null;
    }

    // The subject has the data type, over any arguments. In Expr Int, the Int is no demand on it.
    List<Term<Op>> arguments =
        result.args().stream().<Term<Op>>map(each -> solver.fresh()).toList();
    if (solver.head(subject).equals(TypeChecker.ERROR)
        || !demands.equate(subject, Op.SIGNATURE.app(result.op(), arguments), pattern)) {
      return null;
    }

    // A variable that is a whole argument stands for the subject's. Any other is a hidden type.
    Map<Var<Op>, Term<Op>> types = new HashMap<>();
    List<Integer> fixed = new ArrayList<>();
    for (int i = 0; i < result.arity(); i++) {
      if (!(result.arg(i) instanceof Var<Op> x) || types.putIfAbsent(x, arguments.get(i)) != null) {
        fixed.add(i);
      }
    }
    scheme
        .variables()
        .forEach(x -> types.computeIfAbsent(x, hidden -> solver.rigid(hidden.name())));
    Substitution<Op> here = Substitution.of(types);

    List<Equation<Op>> equalities =
        fixed.stream().map(i -> Equation.of(arguments.get(i), here.apply(result.arg(i)))).toList();
    List<Term<Op>> constraints = scheme.constraints().stream().map(here::apply).toList();
    if (!assume(constraints, equalities, pattern)) {
      return null;
    }
    listing.used(
        pattern.items().isEmpty() ? pattern : pattern.item(0),
        scheme.variables().stream().map(here::apply).toList(),
        List.of());
    return constructor.fields().stream().map(here::apply).toList();
  }

  private boolean assume(List<Term<Op>> constraints, List<Equation<Op>> equalities, Node at) {
    listing.givens = listing.givens.plus(constraints, equalities);
    return Iterables.all(
            equalities,
            each -> demands.holds(solver.assumeEqual(each.left(), each.right(), at.span())))
        && Iterables.all(constraints, each -> demands.holds(solver.assume(each, at.span())));
  }
}
