package dev.unify.testing;

import com.google.common.collect.Maps;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds problems whose verdict needs no unifier to know.
 *
 * <p>A solvable equation is two copies of one term, each with some parts hidden behind variables;
 * putting the parts back is a unifier. A fault is a chain of links over new variables, mixed in
 * among such equations. Without any one link the rest can be solved, so the fault alone decides how
 * the problem fails.
 */
final class ProblemBuilder<O> {
  private static final long MOST_TREE_SIZE = 3000;

  private record Copy<O>(Term<O> original, Term<O> masked) {}

  private final Operators<O> operators;
  private final Choices choices;
  private final TermBuilder<O> terms;
  private final boolean shared;
  private final Map<Var<O>, Term<O>> hidden = new LinkedHashMap<>();
  private final List<Equation<O>> equations = new ArrayList<>();
  private int variableCount;

  ProblemBuilder(Operators<O> operators, Choices choices, boolean shared) {
    this.operators = operators;
    this.choices = choices;
    this.terms = new TermBuilder<>(operators, choices);
    this.shared = shared;
  }

  Problem<O> any() {
    return switch (choices.below(4)) {
      case 2 -> clashing();
      case 3 -> cyclic();
      default -> solvable();
    };
  }

  Problem.Solvable<O> solvable() {
    addSolvable();
    return new Problem.Solvable<>(finish(), Substitution.of(hidden));
  }

  Problem.Unsolvable<O> clashing() {
    List<O> ops = new ArrayList<>(operators.all);
    Term<O> one = operators.app(ops.remove(choices.below(ops.size())), i -> filler());
    Term<O> other = operators.app(choices.among(ops), i -> filler());
    addLink(throughAliases(one), other);
    return new Problem.Unsolvable<>(finish(), Failure.Kind.CLASH);
  }

  Problem.Unsolvable<O> cyclic() {
    Var<O> start = newVariable();
    Term<O> end = start;
    do {
      end = throughAliases(end);
      O op = choices.among(operators.withArguments);
      end = around(op, choices.below(operators.arity(op)), end);
    } while (variableCount < 8 && choices.oneIn(3));
    addLink(start, throughAliases(end));
    return new Problem.Unsolvable<>(finish(), Failure.Kind.OCCURS);
  }

  private void addSolvable() {
    Term<O> term = shared ? terms.shared(MOST_TREE_SIZE) : terms.small();
    insert(Equation.of(masked(term), masked(term)));
  }

  private Term<O> throughAliases(Term<O> term) {
    Term<O> end = term;
    for (int left = choices.below(3); left > 0; left--) {
      Var<O> alias = newVariable();
      addLink(alias, end);
      end = alias;
    }
    return end;
  }

  private void addLink(Term<O> one, Term<O> other) {
    insert(choices.oneIn(2) ? Equation.of(other, one) : Equation.of(one, other));
  }

  private void insert(Equation<O> equation) {
    equations.add(equations.size() - choices.below(equations.size() + 1), equation);
  }

  private List<Equation<O>> finish() {
    for (int left = choices.below(3); left > 0; left--) {
      addSolvable();
    }
    for (int left = choices.below(4); left > 0; left--) {
      nestSomeEquations();
    }
    return equations;
  }

  /** Turns neighbouring equations into the argument pairs of one. */
  private void nestSomeEquations() {
    O op = choices.among(operators.withArguments);
    int start = choices.below(equations.size());
    List<Equation<O>> range =
        equations.subList(start, Math.min(equations.size(), start + operators.arity(op)));
    List<Equation<O>> parts = List.copyOf(range);
    range.clear();
    range.add(
        Equation.of(
            operators.app(op, i -> parts.get(i % parts.size()).left()),
            operators.app(op, i -> parts.get(i % parts.size()).right())));
  }

  private Term<O> around(O op, int position, Term<O> inside) {
    return operators.app(op, i -> i == position ? inside : filler());
  }

  private Term<O> filler() {
    return terms.upTo(1);
  }

  private Term<O> masked(Term<O> term) {
    return term.<Copy<O>>fold(
            variable -> maybeHidden(variable, variable),
            (op, args) ->
                maybeHidden(
                    operators.app(op, i -> args.get(i).original),
                    operators.app(op, i -> args.get(i).masked)))
        .masked;
  }

  private Copy<O> maybeHidden(Term<O> original, Term<O> masked) {
    if (!choices.oneIn(shared ? 12 : 4)) {
      return new Copy<>(original, masked);
    }
    List<Var<O>> standIns = new ArrayList<>(Maps.filterValues(hidden, original::equals).keySet());
    int choice = choices.below(standIns.size() + 1);
    Var<O> variable = choice < standIns.size() ? standIns.get(choice) : newVariable();
    hidden.put(variable, original);
    return new Copy<>(original, variable);
  }

  private Var<O> newVariable() {
    return Var.named("X" + ++variableCount);
  }
}
