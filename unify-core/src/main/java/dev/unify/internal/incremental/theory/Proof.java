package dev.unify.internal.incremental.theory;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.internal.graph.Equality;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.cause.Scope;
import dev.unify.internal.incremental.equate.Equator;
import dev.unify.internal.incremental.equate.Wish;
import dev.unify.internal.incremental.state.Bindings;
import dev.unify.internal.incremental.undo.Agenda;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The rule Prove: runs the {@link Reducer} on one goal under given assumptions, notes how each goal
 * on the way was solved, and takes it all back.
 *
 * <p>It runs in a scope of its own, which sees every variable, the caller's equalities, and no
 * waiting goal. The variables of the goal and the assumptions count as quantified, so it decides
 * nothing that is the caller's.
 */
public final class Proof<O, T> {
  /** A goal was solved by the assumption that it equals, or else by these premises. */
  public record Step<O>(App<O> goal, @Nullable App<O> given, List<Wish.Require<O>> premises) {}

  private final TheoryRunner<O> runner;
  private final Bindings<O> bindings;
  private final Equator<O> equator;
  private final Agenda<Step<O>> steps;
  private final Reducer<O> reducer;
  private final Map<Term<O>, T> assumed = new LinkedHashMap<>();

  /** How many of the caller's own goals wait. They are older than all of this proof's. */
  private final int waitingBefore;

  Proof(TheoryRunner<O> runner, Map<Term<O>, T> assumptions) {
    this.runner = runner;
    this.bindings = runner.bindings;
    this.waitingBefore = runner.waiting.goals.size();
    this.equator = new Equator<>(runner.occursCheck, runner);
    this.steps = new Agenda<>(bindings.log);
    this.reducer = new Reducer<>(runner, equator, steps);
    assumptions.forEach((term, value) -> assumed.putIfAbsent(runner.aliases.head(term), value));
  }

  /** See {@link Theory.Context#prove}. */
  @Nullable T of(Term<O> goal, BiFunction<App<O>, List<T>, @Nullable T> join) {
    long start = bindings.mark();
    bindings.fixesQuantified = true;
    try {
      return solves(goal) ? fold(goal, join) : null;
    } finally {
      bindings.fixesQuantified = false;
      bindings.undoTo(start);
    }
  }

  private boolean solves(Term<O> goal) {
    // The index gives the latest assumption first, and the caller prefers the earliest.
    List<Term<O>> given = Lists.reverse(List.copyOf(assumed.keySet()));
    runner.flexibleIn(Iterables.concat(given, List.of(goal))).forEach(bindings.watchers::quantify);
    Scope<O> scope =
        runner.assumed.plus(Scope.of(bindings.deepest(), bindings.equalities), null, given);
    Request<O> request = new Request<>(Equation.of(goal, goal), null, bindings.tick(), scope);
    reducer.roots.add(new Goal<>(goal, request, null, scope));
    boolean holds = reducer.searchAll() == null;

    // A variable that only a premise has may have been decided from outside: the caller defaulted
    // it, or a scheme quantified it. What became of that premise then shows how.
    Iterable<Term<O>> known = Iterables.concat(given, runner.waiting.madePremises.get());
    while (holds && runner.waiting.goals.size() != waitingBefore) {
      List<GoalTicket<O>> stuck = stuck();
      holds = Iterables.any(known, each -> Iterables.any(stuck, open -> decides(each, open.term)));
    }
    return holds;
  }

  private List<GoalTicket<O>> stuck() {
    int count = runner.waiting.goals.size();
    return count == waitingBefore
        ? List.of()
        : runner.waiting.goals.tickets().subList(waitingBefore, count);
  }

  /** Makes a stuck goal a known one, unless that leaves a goal stuck for good. */
  private boolean decides(Term<O> known, Term<O> stuck) {
    long start = bindings.mark();
    boolean decides =
        !isOpen(known)
            && equator.attempt(stuck, known) == null
            && bindings.count() > Bindings.countAt(start)
            && reducer.searchAll() == null
            && Iterables.all(stuck(), each -> isOpen(each.term));
    if (!decides) {
      bindings.undoTo(start);
    }
    return decides;
  }

  private boolean isOpen(Term<O> term) {
    return !runner.flexibleIn(List.of(term)).isEmpty();
  }

  /** Joins the steps from the leaves up, each distinct goal once. */
  private @Nullable T fold(Term<O> root, BiFunction<App<O>, List<T>, @Nullable T> join) {
    Rewrite<O> resolution = bindings.resolutionWithin(Bindings.NO_LEVEL); // Refine
    Equality equality = new Equality();
    Map<Object, Term<O>> firstCopies = new HashMap<>();
    // Equal goals become one object, or each table would compare them again.
    UnaryOperator<Term<O>> resolve =
        term -> {
          Term<O> copy = resolution.run(runner.aliases.head(term));
          return firstCopies.computeIfAbsent(equality.wrap(copy), unused -> copy);
        };
    Map<Term<O>, Step<O>> solved = new HashMap<>();
    steps.get().forEach(step -> solved.put(resolve.apply(step.goal()), step));

    Map<Term<O>, T> done = new HashMap<>();
    Set<Term<O>> entered = new HashSet<>();
    Deque<Term<O>> stack = new ArrayDeque<>(List.of(resolve.apply(root)));
    for (Term<O> goal = stack.peek(); goal != null; goal = stack.peek()) {
      Step<O> step = solved.get(goal);
      if (step == null) {
        return null;
      }
      runner.limit.renew();
      List<Wish.Require<O>> asked = step.given() == null ? step.premises() : List.of();
      List<Term<O>> premises = asked.stream().map(Wish.Require::constraint).map(resolve).toList();
      if (entered.add(goal)) {
        premises.forEach(stack::push);
      } else if (!done.containsKey(stack.pop())) {
        T value = assumed.get(step.given());
        // A premise that is not done by now is still open, so the goal holds only of itself.
        if (value == null && done.keySet().containsAll(premises)) {
          value = join.apply((App<O>) goal, premises.stream().map(done::get).toList());
        }
        if (value == null) {
          return null;
        }
        done.put(goal, value);
      }
    }
    return done.get(resolve.apply(root));
  }
}
