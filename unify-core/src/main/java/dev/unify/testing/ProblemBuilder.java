package dev.unify.testing;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Signature;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.testing.Operators.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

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

  private final Signature<O> signature = Signature.variadic();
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
    List<Symbol<O>> ops = new ArrayList<>(operators.all);
    Term<O> one = ops.remove(choices.below(ops.size())).app(i -> filler());
    Term<O> other = choices.among(ops).app(i -> filler());
    addLink(throughAliases(one), other);
    return new Problem.Unsolvable<>(finish(), Failure.Kind.CLASH);
  }

  Problem.Unsolvable<O> cyclic() {
    Var<O> start = newVariable();
    Term<O> end = start;
    do {
      end = throughAliases(end);
      Symbol<O> symbol = choices.among(operators.withArguments);
      end = around(symbol, choices.below(symbol.arity()), end);
    } while (variableCount < 8 && choices.oneIn(3));
    addLink(start, throughAliases(end));
    return new Problem.Unsolvable<>(finish(), Failure.Kind.OCCURS);
  }

  private void addSolvable() {
    Term<O> term = shared ? terms.shared(MOST_TREE_SIZE) : terms.small();
    Term<O> left = !shared && choices.oneIn(4) ? namedInSteps(term) : masked(term);
    // One side meets several others, which trips a unifier that remembers a pair by that side
    // alone.
    do {
      insert(Equation.of(left, masked(term)));
    } while (choices.oneIn(6));
  }

  /**
   * Names each application by an equation of its own, so that bindings lead on to other bindings.
   */
  private Term<O> namedInSteps(Term<O> term) {
    return copied(term, variable -> variable, this::named);
  }

  private Copy<O> named(Copy<O> copy) {
    Var<O> name = standInFor(copy.original);
    addLink(name, copy.masked);
    return new Copy<>(copy.original, name);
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
    Symbol<O> symbol = choices.among(operators.withArguments);
    int start = choices.below(equations.size());
    List<Equation<O>> range =
        equations.subList(start, Math.min(equations.size(), start + symbol.arity()));
    List<Equation<O>> parts = List.copyOf(range);
    range.clear();
    range.add(
        Equation.of(
            symbol.app(i -> parts.get(i % parts.size()).left()),
            symbol.app(i -> parts.get(i % parts.size()).right())));
  }

  private Term<O> around(Symbol<O> symbol, int position, Term<O> inside) {
    return symbol.app(i -> i == position ? inside : filler());
  }

  private Term<O> filler() {
    return terms.upTo(1);
  }

  private Term<O> masked(Term<O> term) {
    return copied(term, this::maybeHidden, this::maybeHidden);
  }

  /** Copies the term from the leaves up. Each function may put a variable in a node's place. */
  private Term<O> copied(
      Term<O> term, UnaryOperator<Copy<O>> atVariable, UnaryOperator<Copy<O>> atApp) {
    return term.<Copy<O>>fold(
            variable -> atVariable.apply(new Copy<>(variable, variable)),
            (op, args) ->
                atApp.apply(
                    new Copy<>(
                        signature.app(op, Lists.transform(args, Copy::original)),
                        signature.app(op, Lists.transform(args, Copy::masked)))))
        .masked;
  }

  private Copy<O> maybeHidden(Copy<O> copy) {
    return choices.oneIn(shared ? 12 : 4)
        ? new Copy<>(copy.original, standInFor(copy.original))
        : copy;
  }

  /** A variable that the known unifier maps to this term: a new one, or one that it has already. */
  private Var<O> standInFor(Term<O> original) {
    List<Var<O>> standIns = new ArrayList<>(Maps.filterValues(hidden, original::equals).keySet());
    int choice = choices.below(standIns.size() + 1);
    Var<O> variable = choice < standIns.size() ? standIns.get(choice) : newVariable();
    hidden.put(variable, original);
    return variable;
  }

  private Var<O> newVariable() {
    return Var.named("X" + ++variableCount);
  }
}
