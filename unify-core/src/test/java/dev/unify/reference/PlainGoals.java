package dev.unify.reference;

import static dev.unify.Fixtures.SIG;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The goals that wait, and the rules Wait, Make, Assume, Join and Touch. A goal is tried again when
 * one of its variables is bound, so that failures come in the solver's order. Then all are tried
 * again until nothing changes, so that a wake-up which the solver misses shows.
 */
final class PlainGoals {
  /** A goal, with the variables that it had when it began to wait. */
  record Wait(Goal goal, List<Var<String>> variables) {}

  PlainBindings known;
  List<Wait> waiting = new ArrayList<>();

  /** A conflict asks only what can be equal, so there an equation may let a variable escape. */
  boolean allowsEscapes;

  private final Deque<Goal> queue = new ArrayDeque<>();

  PlainGoals(PlainBindings known) {
    this.known = known;
  }

  PlainGoals copy() {
    PlainGoals copy = new PlainGoals(known.copy());
    copy.waiting.addAll(waiting);
    copy.allowsEscapes = allowsEscapes;
    return copy;
  }

  // After a failure of one of these, the state is of no use.

  /** Outside every branch. */
  String unify(Term<String> left, Term<String> right) {
    return unify(new Goal(SIG.app("=", left, right), "", false, 0, known.outermost, List.of()));
  }

  String unify(Goal equation) {
    String verdict = equate(equation.term().arg(0), equation.term().arg(1), equation, false);
    return verdict.equals(Calls.OK) ? settle() : verdict;
  }

  String add(Goal goal) {
    queue.add(goal);
    return settle();
  }

  String settle() {
    String verdict = runQueue();
    for (int i = 0; verdict.equals(Calls.OK) && i < waiting.size(); i++) {
      PlainGoals again = copy();
      verdict = again.retry(waiting.get(i));
      if (verdict.equals(Calls.OK) && again.differsFrom(this)) {
        known = again.known;
        waiting = again.waiting;
        i = -1;
      }
    }
    return verdict;
  }

  @SuppressWarnings("ReferenceEquality") // An equal goal may wait twice.
  String retry(Wait wait) {
    waiting.removeIf(other -> other == wait);
    queue.add(wait.goal());
    return runQueue();
  }

  /** Binding a variable that was made just now, and so has no level, changes nothing. */
  boolean differsFrom(PlainGoals before) {
    return !terms().equals(before.terms())
        || known.map.keySet().stream()
            .skip(before.known.map.size())
            .anyMatch(x -> before.known.home(x) != PlainLevel.DEEPEST);
  }

  private Object terms() {
    // A goal that is tried again makes its waiting equations again, perhaps over new variables.
    return waiting.stream()
        .map(each -> each.goal().isEquation() ? each.goal().origin() : each.goal())
        .map(each -> each instanceof Goal goal ? List.of(goal.term(), goal.time()) : each)
        .collect(Collectors.toSet());
  }

  private String runQueue() {
    String verdict = Calls.OK;
    boolean isOrdered = true;
    while (verdict.equals(Calls.OK) && !queue.isEmpty()) {
      // No rule says in which order assumptions or equations are tried, and so which of two faults
      // is found.
      isOrdered &=
          queue.stream()
              .noneMatch(each -> each.isAssumption() || (each.isEquation() && queue.size() > 1));
      verdict = reduce(queue.remove(), List.of());
    }
    return verdict.equals(Calls.OK) || isOrdered ? verdict : "CLASH or OCCURS or ESCAPE";
  }

  private String equate(Term<String> left, Term<String> right, Goal goal, boolean isForConstraint) {
    int before = known.map.size();
    known.equalities = goal.equalities();
    String verdict = known.unify(left, right, isForConstraint);
    known.touched.forEach(each -> await(goal.leadingTo(each)));
    known.touched.clear();
    for (Var<String> bound : Iterables.skip(known.map.keySet(), before)) {
      for (Wait wait : waiting) {
        if (wait.variables().contains(bound)) {
          queue.add(wait.goal());
        }
      }
      waiting.removeIf(wait -> wait.variables().contains(bound));
    }
    return allowsEscapes && verdict.equals("ESCAPE") ? Calls.OK : verdict;
  }

  private String equateAll(List<Equation<String>> equations, Goal goal) {
    return firstFailure(equations, each -> equate(each.left(), each.right(), goal, true));
  }

  static <T> String firstFailure(List<T> items, Function<T, String> step) {
    for (T item : items) {
      String verdict = step.apply(item);
      if (!verdict.equals(Calls.OK)) {
        return verdict;
      }
    }
    return Calls.OK;
  }

  private static List<App<String>> closure(Stream<Goal> goals) {
    return goals.flatMap(each -> PlainRules.closure(each.term()).stream()).toList();
  }

  private String reduce(Goal goal, List<Term<String>> neededBy) {
    known.equalities = goal.equalities();
    if (goal.isEquation()) {
      return equate(goal.term().arg(0), goal.term().arg(1), goal, true);
    }
    List<App<String>> assumed = closure(Lists.reverse(goal.assumedAfter()).stream());
    if (goal.isAssumption()) {
      return improve(goal, assumed);
    }
    Term<String> heads =
        SIG.app(goal.term().op(), Lists.transform(goal.term().args(), known::head));
    if (neededBy.contains(heads)) { // Being its own premise is a proof only on a recursive type.
      return known.isRecursive(heads) ? Calls.OK : "CLASH";
    } else if (assumed.stream().anyMatch(each -> known.areEqual(goal.term(), each))) {
      return Calls.OK; // Assume
    }

    // Join
    Stream<Goal> peers =
        waiting.stream()
            .map(Wait::goal)
            .filter(each -> !each.isAssumption() && each.hasAssumptionsOf(goal));
    PlainRules rules = new PlainRules(known, goal.term(), assumed, closure(peers));
    PlainRules.Fate fate = rules.reduce();

    // Assume
    List<App<String>> possible =
        assumed.stream().filter(each -> !known.areApart(goal.term(), each)).toList();
    if (fate == PlainRules.Fate.EXCUSED) {
      known.excused.add(goal.term());
    } else if (!possible.isEmpty()) {
      boolean isSolution = fate == PlainRules.Fate.SOLVED && rules.premises.isEmpty();
      boolean holdEitherWay =
          possible.stream().allMatch(each -> entails(goal.term(), each, rules.equations));
      await(goal);
      return isSolution && !holdEitherWay ? Calls.OK : equateAll(rules.equations, goal);
    } else if (fate == PlainRules.Fate.REFUSED) {
      return "CLASH";
    } else if (fate == PlainRules.Fate.WAITS) {
      await(goal);
    }
    String verdict = equateAll(rules.equations, goal);
    List<Term<String>> path = Stream.concat(neededBy.stream(), Stream.of(heads)).toList();
    return verdict.equals(Calls.OK)
        ? firstFailure(rules.premises, each -> reduce(goal.leadingTo(each), path))
        : verdict;
  }

  private boolean entails(Term<String> left, Term<String> right, List<Equation<String>> equations) {
    PlainBindings trial = known.trial();
    trial.unify(left, right, true);
    return equations.stream().allMatch(each -> trial.areEqual(each.left(), each.right()));
  }

  private String improve(Goal assumption, List<App<String>> assumed) {
    App<String> top = Iterables.getLast(PlainRules.closure(assumption.term()));
    PlainRules rules = new PlainRules(known, top, assumed, List.of());
    if (!rules.improve(true)) {
      known.excused.add(top);
    }
    await(assumption);
    return equateAll(rules.equations, assumption);
  }

  private void await(Goal goal) {
    List<Var<String>> variables = known.unbound(goal.term());
    for (Var<String> variable : variables) { // Make
      if (variable.name().equals(PlainBindings.MADE) && !goal.isAssumption()) {
        known.lower(variable, goal.level(), false);
      }
    }
    waiting.add(new Wait(goal, variables));
  }

  /** The flexible variables that met an error type, and those that a goal ties to them. */
  Set<Var<String>> excusedVariables() {
    Set<Var<String>> all = new LinkedHashSet<>(known.unbound(SIG.app("", known.excused)));
    for (int round = 0; round <= waiting.size(); round++) {
      all.removeIf(Var::isRigid);
      waiting.stream()
          .filter(wait -> isHiddenBy(all, wait))
          .toList()
          .forEach(wait -> all.addAll(wait.variables()));
    }
    all.removeIf(Var::isRigid);
    return all;
  }

  /** Only a variable that is a whole side could decide an equation. */
  private boolean isHiddenBy(Set<Var<String>> excused, Wait wait) {
    Goal goal = wait.goal();
    return !goal.isAssumption()
        && !Collections.disjoint(
            goal.isEquation() ? Lists.transform(goal.term().args(), known::head) : wait.variables(),
            excused);
  }

  List<Goal> listed() {
    Set<Var<String>> excused = excusedVariables();
    return waiting.stream()
        .filter(wait -> !wait.goal().isAssumption() && !isHiddenBy(excused, wait))
        .map(Wait::goal)
        .toList();
  }

  void forget() {
    known.excused.addAll(excusedVariables());
  }
}
