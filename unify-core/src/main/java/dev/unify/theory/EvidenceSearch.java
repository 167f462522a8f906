package dev.unify.theory;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.Solver;
import dev.unify.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the evidence for one goal, depth first and each distinct goal once. */
final class EvidenceSearch<O> {
  // As in Theory.Context.isEndless.
  private static final int FREE_DEPTH = 256;
  private static final int DEPTH_PER_NODE = 16;

  /**
   * A goal whose instance is chosen, and the evidence for its premises so far. The root has no
   * goal.
   */
  private record Step<O>(
      @Nullable App<O> goal,
      @Nullable Object origin,
      List<Term<O>> premises,
      List<Evidence<O>> done) {}

  private final ClassTable<O> table;
  private final Solver<O> solver;
  private final List<Term<O>> assumptions;
  private final Dictionaries<O> dictionaries;

  /** Empty for a goal that is still on the stack. */
  private final Map<Term<O>, Optional<Evidence<O>>> met = new HashMap<>();

  private final Deque<Step<O>> stack = new ArrayDeque<>();
  private final int allowance;

  /** The last goal at {@link #FREE_DEPTH}, until the search goes deep enough to measure it. */
  private @Nullable App<O> unmeasured;

  private long deepest;

  EvidenceSearch(ClassTable<O> table, int allowance, Solver<O> solver, List<Term<O>> assumptions) {
    this.table = table;
    this.allowance = allowance;
    this.solver = solver;
    this.assumptions = solver.resolveAll(assumptions);
    this.dictionaries = new Dictionaries<>(table, solver, this.assumptions);
    this.deepest = (long) FREE_DEPTH + allowance;
  }

  @Nullable Evidence<O> find(Term<O> written) {
    Step<O> root = new Step<>(null, null, List.of(solver.resolve(written)), new ArrayList<>(1));
    stack.push(root);
    while (root.done().isEmpty()) {
      Step<O> step = stack.element();
      if (step.done().size() == step.premises().size()) {
        Evidence<O> evidence =
            new Evidence<>(
                Evidence.Kind.INSTANCE, requireNonNull(step.goal()), step.done(), step.origin());
        met.put(evidence.constraint(), Optional.of(evidence));
        stack.pop();
        stack.element().done().add(evidence);
      } else if (!(step.premises().get(step.done().size()) instanceof App<O> goal && enter(goal))) {
        return null;
      }
    }
    return root.done().get(0);
  }

  /** Finds the goal's evidence or pushes its step. Returns false if it has none. */
  private boolean enter(App<O> goal) {
    Evidence<O> found =
        met.containsKey(goal) ? met.get(goal).orElse(null) : dictionaries.find(goal);
    if (found != null) {
      stack.element().done().add(found);
      return true;
    }
    TypeClass<O> typeClass = table.fitting(goal);
    if (met.putIfAbsent(goal, Optional.empty()) != null || typeClass == null || isTooDeep(goal)) {
      return false;
    }
    List<ClassInstances.Match<O>> matches =
        solver.inspect(goal, context -> typeClass.instances.choose(goal, context).matches());
    List<Term<O>> premises = matches.size() == 1 ? premisesOf(matches.get(0)) : null;
    if (premises == null) {
      return false;
    }
    stack.push(
        new Step<>(goal, matches.get(0).rule().origin, premises, new ArrayList<>(premises.size())));
    return true;
  }

  private boolean isTooDeep(App<O> goal) {
    unmeasured = stack.size() == FREE_DEPTH ? goal : unmeasured;
    App<O> shallow = unmeasured;
    if (stack.size() > deepest && shallow != null) {
      int nodes =
          solver.inspect(
              shallow, context -> 1 + Parts.below(shallow, Integer.MAX_VALUE, context).size());
      deepest = Math.max(deepest, FREE_DEPTH + allowance + (long) DEPTH_PER_NODE * nodes);
      unmeasured = null;
    }
    return stack.size() > deepest;
  }

  /**
   * The premises that are classes. Any other, and any variable that the head lacks, is left to the
   * solver, on trial. Null if that fails.
   */
  private @Nullable List<Term<O>> premisesOf(ClassInstances.Match<O> match) {
    if (match.rule().isDeterminedBy(match.values())
        && Iterables.all(match.rule().premises, this::isClass)) {
      return match.rule().premisesFor(match.values());
    }
    Solver.Snapshot before = solver.snapshot();
    Solver.Level level = solver.enterLevel();
    try {
      List<Term<O>> premises = match.rule().premisesFor(match.values(), solver::fresh);
      boolean holds =
          Iterables.all(assumptions, each -> solver.assume(each, this).succeeded())
              && Iterables.all(premises, each -> solver.require(each, this).succeeded())
              && solver.constraints().stream()
                  .noneMatch(open -> open.origin(EvidenceSearch.class).isPresent());
      return holds ? solver.resolveAll(premises.stream().filter(this::isClass).toList()) : null;
    } finally {
      level.close();
      solver.rollback(before);
    }
  }

  private boolean isClass(Term<O> constraint) {
    return table.classOf(constraint) != null;
  }
}
