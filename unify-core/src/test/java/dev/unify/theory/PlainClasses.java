package dev.unify.theory;

import static dev.unify.Fixtures.SIG;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Fixtures;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.match.Matching;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The rules of classes over {@link Table#USUAL}, tried on all the constraints until nothing
 * changes. Aliases are expanded and rows sorted first, so plain unification will do.
 */
final class PlainClasses {
  private record Wanted(App<String> term, List<App<String>> given) {}

  private static final List<List<Term<String>>> DECLARATIONS =
      lines(line -> line.startsWith("class"));
  private static final List<List<Term<String>>> INSTANCES =
      lines(line -> !line.startsWith("class") && !line.contains(":"));

  private final List<Equation<String>> equations = new ArrayList<>();
  private final List<Wanted> wanted = new ArrayList<>();
  private Substitution<String> known = Substitution.empty();

  private static List<List<Term<String>>> lines(Predicate<String> filter) {
    return Table.USUAL.lines().stream()
        .filter(filter)
        .map(line -> Table.parts(line).stream().map(PlainClasses::normal).toList())
        .toList();
  }

  static Term<String> normal(Term<String> term) {
    return Samples.expanded(term)
        .<Term<String>>fold(
            x -> x,
            (op, args) ->
                op.equals("y") && args.get(1) instanceof App<String> next && next.op().equals("x")
                    ? SIG.app("x", next.arg(0), SIG.app("y", args.get(0), next.arg(1)))
                    : SIG.app(op, args));
  }

  /** The rule's premises if its head matches, and else null. */
  static List<Term<String>> premises(List<Term<String>> rule, Term<String> goal) {
    return Matching.match(normal(rule.get(0)), normal(goal))
        .map(values -> rule.stream().skip(1).map(values::apply).map(PlainClasses::normal).toList())
        .orElse(null);
  }

  static List<Term<String>> superclasses(Term<String> constraint) {
    return DECLARATIONS.stream()
        .map(rule -> premises(rule, constraint))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }

  static List<App<String>> closure(Term<String> constraint) {
    List<App<String>> all = new ArrayList<>(List.of((App<String>) normal(constraint)));
    superclasses(constraint).forEach(above -> all.addAll(closure(above)));
    return all;
  }

  PlainClasses copy() {
    PlainClasses copy = new PlainClasses();
    copy.equations.addAll(equations);
    copy.wanted.addAll(wanted);
    copy.known = known;
    return copy;
  }

  Term<String> resolve(Term<String> term) {
    return known.apply(normal(term));
  }

  List<Term<String>> waiting() {
    return wanted.stream().map(each -> resolve(each.term())).toList();
  }

  // After a false from one of these three, the state is of no use.

  boolean unify(Term<String> left, Term<String> right) {
    return equate(left, right) && settle();
  }

  boolean require(Term<String> constraint, List<Term<String>> assumed) {
    wanted.add(
        new Wanted(
            (App<String>) normal(constraint),
            assumed.stream().flatMap(each -> closure(each).stream()).toList()));
    return settle();
  }

  boolean assume(Term<String> constraint, List<Term<String>> assumed) {
    return improve(
        constraint, assumed.stream().flatMap(each -> closure(each).stream()).toList(), true);
  }

  private boolean equate(Term<String> left, Term<String> right) {
    equations.add(Equation.of(normal(left), normal(right)));
    Optional<Substitution<String>> solved = Fixtures.solve(equations);
    known = solved.orElse(known);
    return solved.isPresent();
  }

  /** An assumption is not refused for a rigid variable, and a goal waits if its peers disagree. */
  private boolean improve(Term<String> constraint, List<App<String>> peers, boolean isAssumed) {
    for (App<String> own :
        Iterables.filter(closure(resolve(constraint)), each -> each.op().equals("elem"))) {
      List<Term<String>> others =
          peers.stream()
              .filter(peer -> peer.op().equals("elem") && resolve(peer.arg(0)).equals(own.arg(0)))
              .map(peer -> resolve(peer.arg(1)))
              .toList();
      boolean agree = others.stream().allMatch(other -> Unifier.unifiable(others.get(0), other));
      List<Term<String>> decided = new ArrayList<>(isAssumed || agree ? others : List.of());
      decided.removeIf(own.arg(1)::equals);
      for (List<Term<String>> rule :
          decided.isEmpty() ? INSTANCES : List.<List<Term<String>>>of()) {
        App<String> head = (App<String>) Matching.renameApart(rule.get(0));
        if (head.op().equals("elem") && Matching.match(head, own).isEmpty()) {
          Matching.match(head.arg(0), own.arg(0))
              .ifPresent(values -> decided.add(values.apply(head.arg(1))));
        }
      }
      decided.removeIf(
          other -> isAssumed && Unifier.unifiable(loosened(other), loosened(own.arg(1))));
      if (!decided.stream().allMatch(other -> equate(own.arg(1), other))) {
        return false;
      }
    }
    return true;
  }

  private static Term<String> loosened(Term<String> term) {
    return term.<Term<String>>fold(x -> x.isRigid() ? Var.named(x.name()) : x, SIG::app);
  }

  private boolean settle() {
    for (List<Term<String>> before = null;
        before == null || !Matching.isVariant(SIG.app("", before), SIG.app("", waiting())); ) {
      before = waiting();
      for (Wanted each : List.copyOf(wanted)) {
        wanted.remove(each);
        List<App<String>> peers = new ArrayList<>(each.given());
        wanted.stream()
            .filter(other -> other.given().equals(each.given()))
            .forEach(other -> peers.addAll(closure(other.term())));
        if (!(isGiven(each) || improve(each.term(), peers, false)) || !reduce(each)) {
          return false;
        }
      }
      wanted.sort(Comparator.comparing(each -> each.term().op()));
    }
    return true;
  }

  private boolean isGiven(Wanted each) {
    return each.given().stream().map(this::resolve).anyMatch(resolve(each.term())::equals);
  }

  private boolean reduce(Wanted each) {
    App<String> goal = (App<String>) resolve(each.term());
    List<Term<String>> given = each.given().stream().map(this::resolve).toList();
    List<Term<String>> premises =
        INSTANCES.stream()
            .map(rule -> premises(rule, goal))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    boolean mayBeGiven = given.stream().anyMatch(other -> Unifier.unifiable(other, goal));
    if (given.contains(goal) || (premises != null && !mayBeGiven)) {
      (given.contains(goal) ? List.<Term<String>>of() : premises)
          .forEach(premise -> wanted.add(new Wanted((App<String>) premise, each.given())));
      return true;
    }
    wanted.add(each);
    return mayBeGiven
        || goal.args().equals(goal.variables().stream().filter(x -> !x.isRigid()).toList())
        || INSTANCES.stream()
            .anyMatch(rule -> Unifier.unifiable(Matching.renameApart(rule.get(0)), goal));
  }
}
