package dev.unify.reference;

import static dev.unify.Fixtures.SIG;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What each ready theory makes of one constraint, in words of its own. */
final class PlainRules {
  /** What becomes of the constraint, besides the equations. */
  enum Fate {
    SOLVED,
    EXCUSED,
    WAITS,
    REFUSED
  }

  final List<Equation<String>> equations = new ArrayList<>();
  final List<Term<String>> premises = new ArrayList<>();

  private final PlainBindings known;
  private final App<String> goal;

  /** The assumptions in view with their superclasses, and the waiting goals of the same view. */
  private final List<App<String>> assumed;

  private final List<App<String>> waiting;

  PlainRules(
      PlainBindings known, App<String> goal, List<App<String>> assumed, List<App<String>> waiting) {
    this.known = known;
    this.goal = goal;
    this.assumed = assumed;
    this.waiting = waiting;
  }

  /** The constraint and its superclasses. */
  static List<App<String>> closure(App<String> constraint) {
    String above = Mixture.SUPERCLASSES.get(constraint.op());
    return above == null
        ? List.of(constraint)
        : List.of(constraint, SIG.app(above, constraint.args()));
  }

  /** A rule's head and then its premises, as the arguments of one term over new variables. */
  static App<String> renamed(List<Term<String>> rule) {
    App<String> all = SIG.app("", rule);
    return (App<String>)
        Substitution.of(Maps.toMap(all.variables(), x -> PlainBindings.made())).apply(all);
  }

  Fate reduce() {
    return switch (goal.op()) {
      case "x" -> readField();
      case "dif" -> differ();
      case "oneOf" -> choose();
      default -> improve(false) ? useInstance() : Fate.EXCUSED;
    };
  }

  private List<App<String>> instancesOf(String op) {
    return known.mixture.instances().stream()
        .filter(rule -> ((App<String>) rule.get(0)).op().equals(op))
        .map(PlainRules::renamed)
        .toList();
  }

  private Fate waitUnlessExcused() {
    return known.hasError(goal) ? Fate.EXCUSED : Fate.WAITS;
  }

  private Fate readField() {
    List<Term<String>> row = known.read(goal.arg(1));
    Term<String> tail = row.remove(row.size() - 1);
    Stream<App<String>> given =
        assumed.stream()
            .filter(
                each ->
                    tail instanceof Var<String> x
                        && x.isRigid()
                        && each.op().equals("x")
                        && known.areEqual(each.arg(1), tail));
    Optional<App<String>> field =
        Stream.concat(row.stream().map(each -> (App<String>) each), given)
            .filter(each -> each.op().equals("x"))
            .findFirst();
    boolean isOpen = tail instanceof Var<String> x && !x.isRigid();
    equations.add(
        field.isPresent()
            ? Equation.of(goal.arg(0), field.get().arg(0))
            : Equation.of(
                SIG.app("x", goal.arg(0), PlainBindings.made()), isOpen ? tail : goal.arg(1)));
    return Fate.SOLVED;
  }

  private Fate differ() {
    if (!known.couldEqual(goal.arg(0), goal.arg(1))) {
      return Fate.SOLVED;
    }
    return known.areEqual(goal.arg(0), goal.arg(1)) && !known.hasError(goal)
        ? Fate.REFUSED
        : waitUnlessExcused();
  }

  private Fate choose() {
    List<Term<String>> left =
        goal.args().stream().skip(1).filter(each -> !known.areApart(goal.arg(0), each)).toList();
    if (left.stream().anyMatch(each -> known.areEqual(goal.arg(0), each))) {
      return known.hasError(goal) && !goal.isGround() ? Fate.EXCUSED : Fate.SOLVED;
    } else if (left.size() == 1) {
      equations.add(Equation.of(goal.arg(0), left.get(0)));
      return Fate.SOLVED;
    }
    return left.isEmpty() ? Fate.REFUSED : waitUnlessExcused();
  }

  private Fate useInstance() {
    List<App<String>> rules = instancesOf(goal.op());
    List<App<String>> possible =
        rules.stream().filter(rule -> !known.areApart(rule.arg(0), goal)).toList();
    if (possible.isEmpty()) {
      return withoutInstance(rules);
    }
    App<String> rule = possible.get(0);
    PlainBindings match = possible.size() == 1 ? known.match(rule.arg(0), goal) : null;
    if (match == null) {
      boolean isOpen = possible.stream().anyMatch(each -> known.match(each.arg(0), goal) == null);
      return isOpen && !equations.isEmpty() ? Fate.WAITS : waitUnlessExcused();
    }
    Map<Var<String>, Term<String>> values =
        Maps.filterKeys(match.map, rule.arg(0).variables()::contains);
    List<Term<String>> needed = rule.args().subList(1, rule.arity());
    if (!values
        .keySet()
        .containsAll(Sets.intersection(rule.arg(0).variables(), SIG.app("", needed).variables()))) {
      return Fate.EXCUSED; // The error type stood for a part that the premises need.
    }
    needed.forEach(premise -> premises.add(Substitution.of(values).apply(premise)));
    return Fate.SOLVED;
  }

  private Fate withoutInstance(List<App<String>> rules) {
    List<Term<String>> heads = Lists.transform(goal.args(), known::head);
    boolean isLenient = !known.mixture.hasClasses();
    if (isLenient && rules.stream().anyMatch(rule -> known.couldEqual(rule.arg(0), goal))) {
      return waitUnlessExcused();
    } else if (heads.contains(PlainBindings.ERROR)) {
      return Fate.EXCUSED;
    } else if (isLenient) {
      return heads.stream().anyMatch(known::isRigid) ? Fate.WAITS : Fate.REFUSED;
    }
    boolean isUnknown =
        heads.stream()
                .distinct()
                .filter(each -> each instanceof Var<String> x && !x.isRigid())
                .count()
            == heads.size();
    boolean isOpen =
        known.mixture.openWorld() && known.unbound(goal).stream().anyMatch(x -> !x.isRigid());
    return isUnknown || isOpen ? Fate.WAITS : Fate.REFUSED;
  }

  /** Applies the dependency of {@code c}. Returns false if an error type would decide it. */
  boolean improve(boolean isAssumption) {
    App<String> own = Iterables.getLast(isAssumption ? List.of(goal) : closure(goal));
    if (!own.op().equals("c")) {
      return true;
    }
    List<Term<String>> others =
        Stream.concat(assumed.stream(), waiting.stream())
            .filter(
                peer ->
                    peer.op().equals("c")
                        && !known.hasError(peer.arg(0))
                        && known.areEqual(own.arg(0), peer.arg(0)))
            .map(peer -> peer.arg(1))
            .toList();
    boolean agree = others.stream().noneMatch(other -> known.areApart(others.get(0), other));
    List<Equation<String>> found = new ArrayList<>();
    others.stream()
        .limit(isAssumption ? others.size() : agree ? 1 : 0)
        .filter(other -> !known.areEqual(own.arg(1), other))
        .forEach(other -> found.add(Equation.of(own.arg(1), other)));
    boolean isPlain = found.isEmpty() && !known.head(own.arg(0)).equals(PlainBindings.ERROR);
    if (found.isEmpty()) {
      addFromInstances(own, found);
    }
    isPlain &= found.stream().noneMatch(each -> known.areApart(each.left(), each.right()));
    if (!found.isEmpty() && !isPlain && known.hasError(own)) {
      return false;
    }
    found.removeIf(
        each ->
            isAssumption
                && known.areApart(each.left(), each.right())
                && known.couldEqual(each.left(), each.right()));
    equations.addAll(found);
    return true;
  }

  private void addFromInstances(App<String> own, List<Equation<String>> found) {
    for (App<String> rule : instancesOf("c")) {
      App<String> head = (App<String>) rule.arg(0);
      PlainBindings match = known.match(head.arg(0), own.arg(0));
      if (match != null && known.match(head, own) == null) {
        Term<String> decided = match.map.getOrDefault(head.arg(1), head.arg(1));
        found.add(Equation.of(decided, own.arg(1)));
      }
    }
  }
}
