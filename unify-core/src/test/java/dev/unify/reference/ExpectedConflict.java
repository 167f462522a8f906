package dev.unify.reference;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.Fixtures.SIG;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.NotRigid;
import dev.unify.Oracles;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What must be true of a failure's conflict. Each member is judged by the reference, in its own
 * scope and with its variables' levels.
 *
 * @param given the bindings that were forgotten, or that an instance's cycles defined
 * @param forgotten the demands that were forgotten
 * @param inForce the others, when the last one failed
 * @param births the depth at which each of the script's variables was made
 * @param moves the depth that a variable had moved out to, other than by an equation. A variable
 *     that was quantified has -1.
 * @param line where in the transcript it failed
 */
record ExpectedConflict(
    Failure<String> failure,
    Demand last,
    Map<Var<String>, Term<String>> given,
    List<Demand> forgotten,
    List<Demand> inForce,
    Map<Var<String>, Integer> births,
    Map<Var<String>, Integer> moves,
    Mixture mixture,
    int line) {
  /** One equation or constraint of a demand. */
  private record Member(Demand demand, List<Term<String>> terms) {
    @Override
    public String toString() {
      return demand
          + " "
          + demand.kind
          + terms
          + " at "
          + demand.place.depth()
          + demand.place.assumed()
          + demand.place.callbacks();
    }
  }

  /** Returns whether the reference could judge it, besides its form. */
  boolean check() {
    List<Member> conflict = new ArrayList<>();
    Set<Object> named = new HashSet<>();
    for (Equation<String> equation : failure.conflict()) {
      named.add(equation.origin(Object.class).orElseThrow());
      List<Term<String>> terms =
          equation.isConstraint()
              ? List.of(equation.left())
              : List.of(equation.left(), equation.right());
      equation.origin(Demand.class).ifPresent(demand -> conflict.add(new Member(demand, terms)));
    }
    if (last.kind == Demand.Kind.REJECTION) {
      conflict.add(new Member(last, List.of()));
    }
    assertThat(Iterables.getLast(failure.conflict())).isSameInstanceAs(failure.equation());
    assertThat(Iterables.getLast(conflict).demand()).isSameInstanceAs(last);
    if (failure.reason(NotRigid.class).isPresent()) {
      assertThat(failure.conflict()).hasSize(1);
      return true;
    }
    assertThat(inForce)
        .containsAtLeastElementsIn(
            conflict.stream().map(Member::demand).distinct().filter(each -> each != last).toList())
        .inOrder();
    conflict.forEach(
        member -> assertThat(named).containsAtLeastElementsIn(member.demand().place.callbacks()));
    Oracles.assertPathLeadsToParts(failure);
    assertThat(failure.message()).isNotEmpty();
    if (conflict.stream().anyMatch(this::hasATheorysVariable)) {
      return false;
    }

    List<Member> background =
        members(
            forgotten.stream()
                .filter(each -> each.kind != Demand.Kind.EQUATION || seesEqualities(each)));
    assertWithMessage("solvable: %s", describe(conflict))
        .that(
            isSolvable(background, conflict, Map.of())
                && isSolvable(background, conflict, levelsAtTheEnd()))
        .isFalse();

    // It must not fail only for lack of an equality that it had, at its end or before.
    if (mixture.hasEqualities() && !anyCallHasATheorysVariable()) {
      assertWithMessage("fails too soon: %s", describe(conflict))
          .that(!forgotten.isEmpty() || holdsUpToTheLast(background, conflict))
          .isTrue();
      assertWithMessage("solvable in its own scope: %s", describe(conflict))
          .that(
              isSolvable(background, withAllEqualities(conflict), Map.of())
                  && isSolvable(background, withAllEqualities(conflict), levelsAtTheEnd()))
          .isFalse();
    }

    // A forgotten constraint that took no part in the failure does not shorten its conflict.
    List<Member> assumed =
        background.stream()
            .filter(
                each ->
                    each.demand().kind == Demand.Kind.ASSUMPTION
                        || each.demand().kind == Demand.Kind.EQUALITY)
            .toList();
    for (int i = 0; i < conflict.size() - 1; i++) {
      List<Member> rest = new ArrayList<>(conflict);
      Member dropped = rest.remove(i);
      // An assumption or an error type is needed also if the others fail too soon without it.
      boolean failsTooSoon =
          (mixture.theory() != null || mixture.hasEqualities())
              && !isSolvable(background, rest.subList(0, rest.size() - 1), Map.of());
      assertWithMessage("%s is not needed in %s", dropped, describe(conflict))
          .that(
              failsTooSoon
                  || isSolvable(assumed, rest, Map.of())
                  || isSolvable(List.of(), rest, Map.of())
                  || (dropped.demand().kind == Demand.Kind.EQUALITY
                      && (hasANeedlessMember(background, rest)
                          || !holdsUpToTheLast(background, rest))))
          .isTrue();
    }
    return true;
  }

  /** Here an escape counts as a failure, since an equality may be what prevents one. */
  private boolean holdsUpToTheLast(List<Member> background, List<Member> members) {
    return Stream.of(Map.<Var<String>, Integer>of(), levelsAtTheEnd())
        .anyMatch(
            levels ->
                isSolvable(background, members.subList(0, members.size() - 1), levels, false));
  }

  private boolean hasANeedlessMember(List<Member> background, List<Member> members) {
    return members.stream()
        .limit(members.size() - 1)
        .anyMatch(
            dropped ->
                !isSolvable(
                    background,
                    members.stream().filter(each -> !each.equals(dropped)).toList(),
                    Map.of()));
  }

  private static boolean seesEqualities(Demand demand) {
    return demand.place.assumed().stream().anyMatch(Demand::hasSides);
  }

  /** Adds each equality in force, unless one needs a binding to have rigid sides. */
  private List<Member> withAllEqualities(List<Member> conflict) {
    List<Member> all = new ArrayList<>(conflict.subList(0, conflict.size() - 1));
    for (Member equality :
        members(inForce.stream().filter(each -> each.kind == Demand.Kind.EQUALITY))) {
      if (!SIG.app("", equality.terms()).variables().stream().allMatch(Var::isRigid)) {
        return conflict;
      } else if (!conflict.contains(equality)) {
        all.add(equality);
      }
    }
    all.sort(Comparator.comparingInt(member -> member.demand().number));
    all.add(Iterables.getLast(conflict));
    return all;
  }

  boolean anyCallHasATheorysVariable() {
    return members(
            Stream.concat(forgotten.stream(), Stream.concat(inForce.stream(), Stream.of(last))))
        .stream()
        .anyMatch(this::hasATheorysVariable);
  }

  /**
   * A term that was taken out of the solver may hold a variable that a theory made. Solving again
   * makes another in its place, so nothing ties the two together.
   */
  private boolean hasATheorysVariable(Member member) {
    List<Term<String>> terms = new ArrayList<>(member.terms());
    member.demand().place.sights().forEach(sight -> terms.add(sight.right()));
    return !births.keySet().containsAll(SIG.app("", terms).variables());
  }

  private static List<Member> members(Stream<Demand> demands) {
    return demands
        .flatMap(
            demand ->
                demand.hasSides()
                    ? Stream.of(new Member(demand, demand.terms))
                    : demand.terms.stream().map(term -> new Member(demand, List.of(term))))
        .toList();
  }

  private String describe(List<Member> conflict) {
    return failure + " " + conflict + " given " + given + members(forgotten.stream());
  }

  /**
   * What all the calls before the last had led to. It leaves out those that fail when made again.
   */
  PlainGoals stateAtTheEnd(List<Object> leftOut) {
    PlainGoals goals = start(moves);
    List<Goal> assumed = new ArrayList<>();
    for (Member member : members(Stream.concat(forgotten.stream(), inForce.stream()))) {
      PlainGoals next = goals.copy();
      if (add(member, next, assumed)) {
        goals = next;
      } else {
        leftOut.add(member);
      }
    }
    return goals;
  }

  /** The levels that all the calls had given to the variables. */
  private Map<Var<String>, Integer> levelsAtTheEnd() {
    PlainBindings known = stateAtTheEnd(new ArrayList<>()).known;
    return Maps.toMap(
        births.keySet(), x -> known.quantified.contains(x) ? -1 : known.home(x).depth);
  }

  private PlainGoals start(Map<Var<String>, Integer> levels) {
    PlainGoals goals = new PlainGoals(new PlainBindings(mixture, new PlainLevel(null, 0)));
    goals.allowsEscapes = true;
    births.forEach(
        (x, depth) -> {
          int moved = levels.getOrDefault(x, depth);
          goals.known.homes.put(x, new PlainLevel(null, moved < 0 || x.isRigid() ? depth : moved));
          goals.known.quantified.addAll(moved < 0 ? Set.of(x) : Set.of());
        });
    given.forEach(goals::unify);
    return goals;
  }

  private boolean isSolvable(
      List<Member> background, List<Member> members, Map<Var<String>, Integer> levels) {
    return isSolvable(background, members, levels, true);
  }

  /** A member counts once all that its callback saw is true. */
  private boolean isSolvable(
      List<Member> background,
      List<Member> members,
      Map<Var<String>, Integer> levels,
      boolean allowsEscapes) {
    PlainGoals goals = start(levels);
    List<Goal> assumed = new ArrayList<>();
    for (Member member : background) {
      PlainGoals next = goals.copy();
      goals = add(member, next, assumed) ? next : goals;
    }
    PlainGoals all = goals;
    all.allowsEscapes = allowsEscapes;
    List<Member> rest = new ArrayList<>(members);
    while (true) {
      int ready =
          Iterables.indexOf(
              rest,
              each ->
                  each.demand().place.sights().stream()
                      .allMatch(sight -> sight.isTrueIn(all, goalOf(each, assumed))));
      if (ready < 0) {
        return true;
      }
      Member member = rest.remove(ready);
      boolean escaped =
          member.demand() == last
              && rest.isEmpty()
              && failure.kind() == Failure.Kind.ESCAPE
              && member.terms().get(0).equals(failure.equation().left());
      if (escaped || !add(member, all, assumed)) {
        return false;
      }
    }
  }

  private boolean add(Member member, PlainGoals goals, List<Goal> assumed) {
    Goal goal = goalOf(member, assumed);
    return switch (member.demand().kind) {
      case REJECTION -> false;
      case EQUATION -> goals.unify(goal).equals(Calls.OK);
      case CONSTRAINT -> goals.add(goal).equals(Calls.OK);
      case ASSUMPTION -> assumed.add(goal) && goals.add(goal).equals(Calls.OK);
      case EQUALITY -> {
        if (member.demand() == last) { // It must be dead, and not only lack a binding.
          yield goal.equalities()
              .allFlexible(goals.known)
              .unify(goal.term().arg(0), goal.term().arg(1), false)
              .equals(Calls.OK);
        }
        goals.known.equalities = goal.equalities();
        PlainEqualities.Learned learned =
            goal.equalities()
                .learn(member.terms().get(0), member.terms().get(1), goal.level(), goals.known);
        if (!learned.all().equals(goal.equalities())) {
          assumed.add(goal.knowing(learned.all()));
        }
        yield learned.verdict().equals(Calls.OK);
      }
    };
  }

  /**
   * A member sees those of its own assumptions and equalities that have been added, and no others.
   */
  private static Goal goalOf(Member member, List<Goal> assumed) {
    Demand demand = member.demand();
    List<Goal> seen =
        assumed.stream()
            .filter(
                each ->
                    each.origin() == demand
                        || demand.place.assumed().contains((Demand) each.origin()))
            .toList();
    return new Goal(
        member.terms().size() == 1
            ? (App<String>) member.terms().get(0)
            : SIG.app("=", member.terms()),
        demand,
        demand.kind == Demand.Kind.ASSUMPTION || demand.kind == Demand.Kind.EQUALITY,
        assumed.size(),
        new PlainLevel(null, demand.place.depth()),
        seen);
  }
}
