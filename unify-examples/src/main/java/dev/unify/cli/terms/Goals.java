package dev.unify.cli.terms;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.unify.Constraint;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Outcome;
import dev.unify.Result;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.cli.input.VariablesOption;
import dev.unify.cli.output.Bindings;
import dev.unify.syntax.Source;
import dev.unify.syntax.Span;
import dev.unify.theory.Theories;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What {@code solve} was asked.
 *
 * @param disequalities the equations that must not hold
 * @param dif the operator of those, as constraints
 * @param recursive whether terms may be infinite
 */
public record Goals<O>(
    List<Equation<O>> equations,
    List<Equation<O>> disequalities,
    O dif,
    boolean recursive,
    VariablesOption variables) {
  /** Whether the textbook rules cover this. */
  public boolean isPlain() {
    return disequalities.isEmpty() && !recursive;
  }

  public Answer solve(Source source, TermPrinter<O> printer) {
    if (isPlain()) {
      Result<O> result = Unifier.unify(equations);
      return result instanceof Result.NoSolution<O> none
          ? new Conflict<>(source, this, none.failure(), printer)
          : new Solution<>(
              Bindings.ofNamed(result.orElseThrow()), List.of(), List.of(), true, printer);
    }
    Solver<O> solver = newSolver();
    Set<Equation<O>> negated = Sets.newIdentityHashSet();
    negated.addAll(disequalities);
    Comparator<Equation<O>> byPlace = Comparator.comparingInt(goal -> span(goal).start());
    for (Equation<O> goal :
        ImmutableList.sortedCopyOf(byPlace, Iterables.concat(equations, disequalities))) {
      Outcome<O> outcome =
          negated.contains(goal)
              ? solver.require(
                  Signature.<O>variadic().app(dif, goal.left(), goal.right()), span(goal))
              : solver.unify(goal);
      if (!outcome.succeeded()) {
        return new Conflict<>(source, this, outcome.failure(), printer);
      }
    }
    return solution(solver, printer);
  }

  /**
   * A bound variable that stays in the answer closes a cycle, so it is shown even if it is {@code
   * _}.
   */
  private Solution<O> solution(Solver<O> solver, TermPrinter<O> printer) {
    Map<Var<O>, Term<O>> all = solver.substitution().asMap();
    List<Term<O>> open =
        ImmutableSet.copyOf(Lists.transform(solver.constraints(), Constraint::term)).asList();
    Set<Var<O>> mentioned =
        Signature.<O>variadic()
            .app(dif, ImmutableList.copyOf(Iterables.concat(all.values(), open)))
            .variables();
    return new Solution<>(
        Maps.filterKeys(
            all, variable -> !variable.name().equals("_") || mentioned.contains(variable)),
        open,
        all.keySet().stream().filter(mentioned::contains).toList(),
        false,
        printer);
  }

  private Solver<O> newSolver() {
    return new Solver<>(Theories.disequality(dif).and(Theories.recursion(op -> recursive)));
  }

  /** How some of these goals, which must have no solution, fail by themselves. */
  Failure<O> failureOf(List<Equation<O>> conflict) {
    return isPlain()
        ? ((Result.NoSolution<O>) Unifier.unify(conflict)).failure()
        : newSolver().unifyAll(conflict).failure();
  }

  static Span span(Equation<?> goal) {
    return goal.origin(Span.class).orElseThrow();
  }
}
