package dev.unify.reference;

import static dev.unify.Fixtures.SIG;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.theory.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The rules Take, Hold and Declare, for one call. */
final class PlainSchemes {
  /** A constraint that a scheme took, with the variables that the scheme quantified. */
  record Taken(Term<String> term, Set<Var<String>> variables) {}

  private final PlainGoals goals;
  private final PlainBindings known;
  private final PlainLevel current;
  final PlainLevel left;

  /** The constraints of every scheme, and the variables that they may quantify. */
  final List<Term<String>> constraints = new ArrayList<>();

  final Set<Var<String>> quantified = new LinkedHashSet<>();

  /** Those that the schemes mention and do not quantify. */
  final Set<Var<String>> mentioned = new LinkedHashSet<>();

  PlainSchemes(PlainGoals goals, PlainLevel current, PlainLevel justLeft, Term<String> bodies) {
    this.goals = goals;
    this.known = goals.known;
    this.current = current;
    this.left = levelOf(bodies, justLeft);
  }

  /** The level just left, unless the variables that were made further in are all another's. */
  private PlainLevel levelOf(Term<String> bodies, PlainLevel justLeft) {
    Set<Var<String>> met = new LinkedHashSet<>();
    meet(bodies, met);
    Function<Var<String>, PlainLevel> level = x -> known.home(x).at(current.depth + 1);
    PlainLevel first =
        known.unbound(bodies).stream().map(level).filter(Objects::nonNull).findFirst().orElse(null);
    boolean isDeeperVariable =
        ((App<String>) bodies).arg(0) instanceof Var<String> x && level.apply(x) != null;
    boolean isOwn = justLeft != null && met.stream().map(level).anyMatch(justLeft::equals);
    return isOwn || (first == null && !isDeeperVariable) ? justLeft : first;
  }

  /** A variable counts as it is written and as its head, but not those of a chain between. */
  private void meet(Term<String> term, Set<Var<String>> met) {
    if (Samples.expanded(term) instanceof App<String> app) {
      app.args().forEach(arg -> meet(arg, met));
    } else if (met.add((Var<String>) Samples.expanded(term))) {
      meet(known.head(term), met);
    }
  }

  private boolean isDeep(Var<String> variable) {
    return known.heldAt(variable) > current.depth;
  }

  /** Take. Equal goals under the same assumptions go or stay together. */
  private boolean canTake(Goal goal) {
    return goals.waiting.stream()
        .map(PlainGoals.Wait::goal)
        .filter(
            other ->
                !other.isAssumption()
                    && other.hasAssumptionsOf(goal)
                    && known.areEqual(other.term(), goal.term()))
        .allMatch(this::canTakeAlone);
  }

  private boolean canTakeAlone(Goal goal) {
    List<Var<String>> all = known.unbound(termOf(goal));
    List<Var<String>> innerRigid =
        all.stream().filter(x -> known.isRigid(x) && known.home(x).depth > current.depth).toList();
    return left != null
        && !goal.isEquation()
        && goal.equalities().fence() <= current.depth
        && (goal.level().isInside(left) || (goal.level() == current && goal.time() > left.closedAt))
        && innerRigid.stream().allMatch(x -> known.home(x) == left)
        && (innerRigid.isEmpty()
            || all.stream().allMatch(x -> known.isRigid(x) || known.home(x).depth > current.depth));
  }

  private Term<String> termOf(Goal goal) {
    return goal.equalities().within(current.depth, goal.term(), known);
  }

  /** Hold */
  private boolean isHeld(Var<String> variable) {
    PlainLevel home = known.home(variable);
    return variable.isRigid()
        ? home != left && (!home.assumed.isEmpty() || home.hasEquality)
        : goals.waiting.stream()
            .anyMatch(
                wait ->
                    !wait.goal().isAssumption()
                        && wait.variables().contains(variable)
                        && !canTake(wait.goal()));
  }

  /** Moves constraints from those that wait to those that were taken. */
  void take(Term<String> bodies, List<Taken> earlier) {
    List<Term<String>> declared = left == null ? List.of() : left.assumed; // Declare
    List<Term<String>> taken = new ArrayList<>();
    Predicate<PlainGoals.Wait> goes =
        wait ->
            !wait.goal().isAssumption()
                && canTake(wait.goal())
                && !Collections.disjoint(known.unbound(termOf(wait.goal())), quantified);
    for (int count = -1; count != quantified.size(); ) {
      count = quantified.size();
      for (Var<String> variable :
          known.unbound(SIG.app("", bodies, SIG.app("", declared), SIG.app("", taken)))) {
        (isDeep(variable) && !isHeld(variable) ? quantified : mentioned).add(variable);
      }
      taken.clear();
      earlier.stream()
          .filter(each -> each.variables().stream().anyMatch(quantified::contains))
          .forEach(each -> taken.add(each.term()));
      goals.waiting.stream().filter(goes).forEach(wait -> taken.add(termOf(wait.goal())));
    }
    for (PlainGoals.Wait wait : Iterables.filter(goals.waiting, goes::test)) {
      earlier.add(
          new Taken(
              termOf(wait.goal()), Sets.intersection(quantified, Set.copyOf(wait.variables()))));
    }
    goals.waiting = new ArrayList<>(goals.waiting.stream().filter(goes.negate()).toList());

    Set<Var<String>> undecided = new HashSet<>(known.unbound(SIG.app("", known.excused)));
    undecided.removeIf(x -> x.isRigid() || !isDeep(x) || known.unbound(bodies).contains(x));
    constraints.addAll(declared);
    taken.stream()
        .filter(each -> Collections.disjoint(known.unbound(each), undecided))
        .forEach(constraints::add);
    dropWhatFollows();
  }

  private void dropWhatFollows() {
    for (int i = constraints.size() - 1; i >= 0; i--) {
      Term<String> constraint = constraints.remove(i);
      if (constraints.stream()
          .flatMap(other -> PlainRules.closure((App<String>) other).stream())
          .noneMatch(
              other ->
                  known.areEqual(constraint, other)
                      && known.hasError(constraint) == known.hasError(other))) {
        constraints.add(i, constraint);
      }
    }
  }
}
