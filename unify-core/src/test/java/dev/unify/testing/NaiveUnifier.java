package dev.unify.testing;

import static dev.unify.Fixtures.t;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A textbook unifier with one deliberate fault. */
final class NaiveUnifier {
  enum Fault {
    NO_OCCURS_CHECK_ON_THE_RIGHT("soundness"),
    EARLIER_BINDINGS_NOT_UPDATED("soundness"),
    ALIASES_MADE_GROUND("most general"),
    SAME_VARIABLE_SEEN_AS_A_CYCLE("completeness");

    final String law;

    Fault(String law) {
      this.law = law;
    }
  }

  private static final int MOST_STEPS = 200;

  private final Fault fault;
  private int steps;
  private final Map<Var<String>, Term<String>> bindings = new LinkedHashMap<>();
  private Substitution<String> composed = Substitution.empty();

  private NaiveUnifier(Fault fault) {
    this.fault = fault;
  }

  static Optional<Substitution<String>> unify(Fault fault, List<Equation<String>> equations) {
    NaiveUnifier unifier = new NaiveUnifier(fault);
    if (!equations.stream().allMatch(e -> unifier.unify(e.left(), e.right()))) {
      return Optional.empty();
    }
    return Optional.of(
        fault == Fault.EARLIER_BINDINGS_NOT_UPDATED
            ? Substitution.of(unifier.bindings)
            : unifier.composed);
  }

  private boolean unify(Term<String> a, Term<String> b) {
    Term<String> left = composed.apply(a);
    Term<String> right = composed.apply(b);
    if (++steps > MOST_STEPS) {
      return true; // Without the occurs check, the descent may never end.
    }
    if (left.equals(right) && fault != Fault.SAME_VARIABLE_SEEN_AS_A_CYCLE) {
      return true;
    }
    if (left instanceof Var<String> x
        && right instanceof Var<String> y
        && fault == Fault.ALIASES_MADE_GROUND) {
      return bind(x, t("a")) && bind(y, t("a"));
    }
    if (left instanceof Var<String> x) {
      return !right.variables().contains(x) && bind(x, right);
    }
    if (right instanceof Var<String> y) {
      return (fault == Fault.NO_OCCURS_CHECK_ON_THE_RIGHT || !left.variables().contains(y))
          && bind(y, left);
    }
    App<String> f = (App<String>) left;
    App<String> g = (App<String>) right;
    return f.op().equals(g.op())
        && IntStream.range(0, f.arity()).allMatch(i -> unify(f.arg(i), g.arg(i)));
  }

  private boolean bind(Var<String> variable, Term<String> term) {
    bindings.put(variable, term);
    composed = composed.andThen(Substitution.of(Map.of(variable, term)));
    return true;
  }
}
