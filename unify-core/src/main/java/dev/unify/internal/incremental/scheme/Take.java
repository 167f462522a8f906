package dev.unify.internal.incremental.scheme;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Walk;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.level.Level;
import dev.unify.internal.incremental.level.Unbound;
import dev.unify.internal.incremental.level.Watcher;
import dev.unify.internal.incremental.state.Bindings;
import dev.unify.internal.incremental.theory.Goal;
import dev.unify.internal.incremental.theory.GoalTicket;
import dev.unify.internal.incremental.theory.Implications;
import dev.unify.internal.incremental.theory.TheoryRunner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which constraints go into the schemes of some terms, and which variables must stay out of
 * them. These are the rules Take, Hold and Declare of the {@code Reducer}. Nothing changes until
 * {@link #commit}.
 */
public final class Take<O> {
  private enum Verdict {
    STAYS,
    MAY_GO,
    GOES
  }

  private final TheoryRunner<O> runner;
  private final Bindings<O> bindings;

  private final Level<O> current;
  private final Walk<O> walk;

  /** The level that the terms come out of, if any. */
  public @Nullable Level<O> left;

  // Whether the walk met a variable, bound or not, of the level just left, and of any deeper level.
  private boolean sawLeft;
  private boolean sawDeeper;

  /** The level of the first deeper variable that is not bound. */
  private @Nullable Level<O> first;

  /** Those of the terms, and then those that each constraint brings in. */
  private final List<Var<O>> variables;

  private final IdentityHashMap<GoalTicket<O>, Verdict> verdicts = new IdentityHashMap<>(2);
  private final List<GoalTicket<O>> taken = new ArrayList<>(2);

  /** The deeper variables that must not be quantified. */
  final Set<Var<O>> held = new LinkedHashSet<>(0);

  /** What every scheme gets, in one order. */
  final List<Term<O>> constraints;

  /** Through: each taken constraint that may have a part without variables, as it was required. */
  Chain<Map.Entry<Term<O>, Term<O>>> asRequired = Chain.empty();

  public Take(
      TheoryRunner<O> runner, Level<O> current, @Nullable Level<O> justLeft, List<Term<O>> terms) {
    this.runner = runner;
    this.bindings = runner.bindings;

    this.current = current;
    this.left = justLeft;
    this.walk = new Walk<>(runner.aliases, this::view);
    noteLevel(terms.get(0));
    boolean isDeeperVariable = sawDeeper;
    this.variables = walk.newInAll(terms);
    // The caller may have closed a later level since the terms' own. A bound variable further down
    // proves nothing, since an outer type may hold one of any level.
    left = !sawLeft && (first != null || isDeeperVariable) ? first : justLeft;
    List<Equation<O>> assumed = left == null ? List.of() : left.assumed.toList();
    checkState(
        Iterables.all(assumed, Equation::isConstraint),
        "a level that assumed an equality cannot be generalized; give each branch a level of its own");
    int ofTerms = variables.size();

    // Declare: the assumptions come first, and their variables are quantified too.
    List<Term<O>> all = new ArrayList<>(Lists.transform(assumed, Equation::left));
    variables.addAll(walk.newInAll(all));
    for (int i = 0; i < variables.size(); i++) {
      decide(variables.get(i));
    }

    addTaken(all, variables.subList(ofTerms, variables.size()));
    this.constraints = Implications.strongest(runner, all);
    if (walk.sawAlias) {
      holdUnusedArguments(Iterables.concat(terms, all));
    }
  }

  /**
   * Leaves out a constraint that is ambiguous only because an error type hid what decides it.
   *
   * @param beyond the variables that the terms themselves lack
   */
  private void addTaken(List<Term<O>> all, List<Var<O>> beyond) {
    Set<Var<O>> undecided =
        beyond.isEmpty() ? Set.of() : runner.excused.among(beyond, this::isDeep);
    for (GoalTicket<O> ticket : taken) {
      if (undecided.isEmpty() || Collections.disjoint(undecided, ticket.term.variables())) {
        all.add(ticket.term);
        Goal<O> goal =
            ticket.term instanceof App<O> app && app.arity() > 1
                ? runner.waiting.goals.get(ticket)
                : null;
        if (goal != null) {
          asRequired = asRequired.plus(Map.entry(ticket.term, bindings.find(goal.term())));
        }
      }
    }
  }

  /** Hold: a variable that only an alias's unused argument has takes no constraint along. */
  private void holdUnusedArguments(Iterable<Term<O>> terms) {
    Set<Var<O>> used = new HashSet<>(variables);
    for (Var<O> x : new Walk<O>(null, this::view).newInAll(terms)) {
      if (!used.contains(x) && isDeep(x) && !runner.waiting.ticketsOn(x).isEmpty()) {
        held.add(x);
      }
    }
  }

  /** Enters only what may hold a deeper variable. */
  private @Nullable Term<O> view(Term<O> part) {
    Term<O> head = bindings.find(part);
    noteLevel(part);
    noteLevel(head);
    return runner.occursCheck.mayReachBeyond(head, current.depth) && !isPlainlyOuter(head)
        ? head
        : null;
  }

  /**
   * Whether it applies an operator to ground terms and outer variables, as a large alias often
   * does.
   */
  private boolean isPlainlyOuter(Term<O> head) {
    return head instanceof App<O> app
        && Iterables.all(
            app.args(),
            arg ->
                arg.isGround()
                    || (arg instanceof Var<O> x
                        && !bindings.isBound(x)
                        && bindings.unbound(x).level <= current.depth));
  }

  private void noteLevel(Term<O> part) {
    if (part instanceof Var<O> variable) {
      boolean isBound = bindings.isBound(variable);
      Level<O> home = bindings.unbound(variable).home;
      Level<O> level = home.outTo(current.depth + 1);
      sawLeft |= level == left;
      sawDeeper |= level.depth == current.depth + 1 && !(isBound && home.isLent);
      first = first == null && !isBound && level.depth == current.depth + 1 ? level : first;
    }
  }

  private boolean isDeep(Var<O> variable) {
    return bindings.unbound(variable).generalizationLevel > current.depth;
  }

  /** Takes the goals that wait for a deeper variable, or else holds the variable. */
  private void decide(Var<O> variable) {
    if (!isDeep(variable)) {
      return;
    }
    List<GoalTicket<O>> tickets = runner.waiting.ticketsOn(variable);
    boolean isHeld = false;
    for (GoalTicket<O> ticket : tickets) {
      isHeld |= verdicts.computeIfAbsent(ticket, this::judge) == Verdict.STAYS;
    }
    Level<O> home = bindings.unbound(variable).home;
    // Hold. A rigid variable is held only if the scheme would lack what was assumed of it.
    if (variable.isRigid() ? home != left && !home.assumed.isEmpty() : isHeld) {
      held.add(variable);
      return;
    }
    for (GoalTicket<O> ticket : tickets) {
      if (verdicts.replace(ticket, Verdict.MAY_GO, Verdict.GOES)) {
        taken.add(ticket);
        variables.addAll(walk.newIn(ticket.term));
      }
    }
  }

  /**
   * Whether a goal is the usual one, which every rule lets go into the scheme of its variable: a
   * class without superclasses, on one flexible variable of the level just left, required there.
   */
  static <O> boolean isPlain(
      GoalTicket<O> ticket, int depth, @Nullable Level<O> left, TheoryRunner<O> runner) {
    Goal<O> goal = runner.waiting.goals.get(ticket);
    return goal != null
        && left != null
        && ticket.wakesOn() == Watcher.Event.BINDING
        && goal.scope().level().isInside(left)
        && goal.scope().fence() <= depth
        && Implications.standsAlone(runner, ticket.term)
        && ((App<O>) ticket.term).arg(0) instanceof Var<O> variable
        && runner.bindings.unbound(variable).home.isInside(left);
  }

  /** Take: whether the goal may go into the schemes. */
  private Verdict judge(GoalTicket<O> ticket) {
    Goal<O> goal = runner.waiting.goals.get(ticket);
    if (goal == null) {
      return Verdict.MAY_GO; // An earlier scheme over the same variables took it.
    } else if (left == null
        || !wasAskedInside(goal, left)
        || goal.scope().fence() > current.depth) {
      return Verdict.STAYS;
    } else if (ticket.wakesOn() != Watcher.Event.LEVEL) {
      return Verdict.MAY_GO; // It has no rigid variable.
    }
    boolean hasOwnRigid = false;
    boolean hasOuterFlexible = false;
    for (Var<O> variable : runner.variablesIn(List.of(ticket.term))) {
      Unbound<O> state = bindings.unbound(variable);
      boolean isRigid = bindings.isRigid(variable) || state.isQuantified;
      if (isRigid && state.level > current.depth && state.home != left) {
        return Verdict.STAYS; // A hidden type would leave its branch.
      }
      hasOwnRigid |= isRigid && state.home == left;
      hasOuterFlexible |= !isRigid && state.level <= current.depth;
    }
    // The outer variable may yet solve it, and then an annotation needs no dictionary for it.
    return hasOwnRigid && hasOuterFlexible ? Verdict.STAYS : Verdict.MAY_GO;
  }

  /** A caller may also require more of a level's variables between closing it and generalizing. */
  private boolean wasAskedInside(Goal<O> goal, Level<O> level) {
    return goal.scope().level().isInside(level)
        || Iterables.all(goal.allRequests(), each -> wasAskedInside(each, level));
  }

  private boolean wasAskedInside(Request<O> request, Level<O> level) {
    Level<O> where = requireNonNull(request.scope()).level();
    return where.isInside(level) || (where == current && request.time() > level.closedAt);
  }

  /**
   * Ends the wait of what was taken. This may wake other goals, which the caller must try again.
   *
   * @param first made one of the schemes, each of which has all the constraints
   */
  public void commit(Generalizer<O> first) {
    for (GoalTicket<O> ticket : taken) {
      runner.waiting.moveToScheme(ticket, first.generic);
    }
    for (Var<O> variable : held) {
      runner.occursCheck.lower(variable, current.state); // Hold: the scheme shows it to this level.
    }
    for (Var<O> variable : variables) {
      Unbound<O> state = bindings.unbound(variable);
      if (isDeep(variable) && !state.isQuantified && runner.waiting.isAssumedOf(variable)) {
        bindings.watchers.quantify(variable); // Hold: it counts as rigid now.
        bindings.watchers.wake(state, null);
      }
    }
  }
}
