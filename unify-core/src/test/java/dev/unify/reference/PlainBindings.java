package dev.unify.reference;

import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.theory.Samples;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A map from variables to trees, the level of each variable, and equality under aliases, rows, the
 * error type and recursive types, by plain recursion. It uses none of the library's theories.
 */
final class PlainBindings {
  /** The name of a variable that a theory made. */
  static final String MADE = "made";

  static final Term<String> ERROR = t("error");

  final Mixture mixture;
  final PlainLevel outermost;
  final Map<Var<String>, Term<String>> map = new LinkedHashMap<>();
  final Map<Var<String>, PlainLevel> homes = new HashMap<>();

  /** The depth outside which alone a variable may be generalized, if that is not its level's. */
  final Map<Var<String>, Integer> holds = new HashMap<>();

  /** Those that constraints take as rigid. */
  final Set<Var<String>> quantified = new HashSet<>();

  final List<Term<String>> excused = new ArrayList<>();

  /** Those of the scope at hand. */
  PlainEqualities equalities = PlainEqualities.NONE;

  /** Learn: whether rigid variables count as flexible. */
  boolean isLearning;

  /** Try: whether this is a copy on which nothing waits. */
  private boolean isTrial;

  /** Touch: the equations that must wait, until the caller takes them. */
  final List<App<String>> touched = new ArrayList<>();

  PlainBindings(Mixture mixture, PlainLevel outermost) {
    this.mixture = mixture;
    this.outermost = outermost;
  }

  PlainBindings copy() {
    PlainBindings copy = new PlainBindings(mixture, outermost);
    copy.map.putAll(map);
    copy.homes.putAll(homes);
    copy.holds.putAll(holds);
    copy.quantified.addAll(quantified);
    copy.excused.addAll(excused);
    copy.equalities = equalities;
    return copy;
  }

  PlainBindings trial() {
    PlainBindings copy = copy();
    copy.isTrial = true;
    return copy;
  }

  /** Refine: a copy in which the equalities are bindings. */
  private PlainBindings flattened() {
    PlainBindings flat = trial();
    flat.map.putAll(equalities.refined());
    flat.equalities = PlainEqualities.NONE;
    return flat;
  }

  static Var<String> made() {
    return Var.fresh(MADE);
  }

  PlainLevel home(Var<String> variable) {
    return homes.getOrDefault(
        variable, variable.name().equals(MADE) ? PlainLevel.DEEPEST : outermost);
  }

  int heldAt(Var<String> variable) {
    return Math.min(home(variable).depth, holds.getOrDefault(variable, Integer.MAX_VALUE));
  }

  boolean isRigid(Term<String> head) {
    return head instanceof Var<String> x && (x.isRigid() || quantified.contains(x));
  }

  /** Moves a variable out. A rigid one is only held. */
  void lower(Var<String> variable, PlainLevel level, boolean isRigid) {
    holds.merge(variable, level.depth, Math::min);
    if (!isRigid && level.depth < home(variable).depth) {
      homes.put(variable, level);
    }
  }

  Term<String> head(Term<String> term) {
    Term<String> head = unrefinedHead(term);
    return equalities.refined().containsKey(head) ? head(equalities.refined().get(head)) : head;
  }

  private Term<String> unrefinedHead(Term<String> term) {
    Term<String> next = term instanceof App<String> app ? Samples.expansion(app) : map.get(term);
    return next == null ? term : unrefinedHead(next);
  }

  /** The variables that the term leads to, bound ones too. */
  Set<Var<String>> reachable(Term<String> term, boolean pastGuards) {
    Set<Var<String>> found = new LinkedHashSet<>();
    reach(Samples.expanded(term), pastGuards, found);
    return found;
  }

  private void reach(Term<String> term, boolean pastGuards, Set<Var<String>> found) {
    if (term instanceof App<String> app && (pastGuards || !mixture.isGuard(app.op()))) {
      app.args().forEach(arg -> reach(arg, pastGuards, found));
    } else if (term instanceof Var<String> x && found.add(x) && map.containsKey(x)) {
      reach(map.get(x), pastGuards, found);
    }
  }

  List<Var<String>> unbound(Term<String> term) {
    return reachable(term, true).stream().filter(x -> !map.containsKey(x)).toList();
  }

  boolean isRecursive(Term<String> term) {
    if (!equalities.refined().isEmpty()) {
      return flattened().isRecursive(term);
    }
    return reachable(term, true).stream()
        .anyMatch(x -> map.containsKey(x) && reachable(map.get(x), true).contains(x));
  }

  boolean hasError(Term<String> term) {
    if (!equalities.refined().isEmpty()) {
      return flattened().hasError(term);
    }
    return Stream.concat(
            Stream.of(term), reachable(term, true).stream().filter(map::containsKey).map(map::get))
        .anyMatch(
            part ->
                Samples.expanded(part)
                    .fold(x -> false, (op, args) -> op.equals("error") || args.contains(true)));
  }

  /** Tries an equation for a constraint. Terms that only an escape could make equal are apart. */
  Theory.Comparison compare(Term<String> left, Term<String> right) {
    PlainBindings trial = trial();
    return !trial.unify(left, right, true).equals(Calls.OK)
        ? Theory.Comparison.APART
        : trial.map.size() == map.size() ? Theory.Comparison.EQUAL : Theory.Comparison.UNDECIDED;
  }

  boolean areEqual(Term<String> left, Term<String> right) {
    return compare(left, right) == Theory.Comparison.EQUAL;
  }

  boolean areApart(Term<String> left, Term<String> right) {
    return compare(left, right) == Theory.Comparison.APART;
  }

  /** Whether the two would be equal for some choice of their rigid variables. */
  boolean couldEqual(Term<String> left, Term<String> right) {
    PlainBindings trial = flattened();
    trial.unbound(SIG.app("", left, right)).stream()
        .filter(this::isRigid)
        .forEach(x -> trial.map.put(x, made()));
    return !trial.areApart(left, right);
  }

  /**
   * The bindings once a pattern of made variables equals the term, or null if it does not match.
   */
  PlainBindings match(Term<String> pattern, Term<String> term) {
    PlainBindings trial = trial();
    boolean isEqual = trial.unify(pattern, term, true).equals(Calls.OK);
    return isEqual && unbound(term).stream().noneMatch(trial.map::containsKey) ? trial : null;
  }

  /**
   * A clash outranks a cycle, and a cycle an escape. After those two, the bindings are of no use.
   */
  String unify(Term<String> left, Term<String> right, boolean isForConstraint) {
    int known = map.size();
    Solving solving = new Solving(isForConstraint);
    boolean equal = solving.solve(left, right);
    boolean cyclic =
        map.keySet().stream().skip(known).anyMatch(x -> reachable(map.get(x), false).contains(x));
    if (solving.metEndlessRow) {
      return "CLASH or OCCURS"; // Fields cannot be moved past infinitely many others.
    }
    boolean occurs = cyclic && (equal || solving.lacksField);
    return occurs ? "OCCURS" : !equal ? "CLASH" : solving.escapes ? "ESCAPE" : Calls.OK;
  }

  boolean isField(Term<String> head) {
    return mixture.rows() && head instanceof App<String> app && app.op().matches("[xy]");
  }

  /** The fields of a row, and then its tail. Null if it has no end. */
  List<Term<String>> read(Term<String> row) {
    List<Term<String>> parts = new ArrayList<>(List.of(head(row)));
    while (isField(Iterables.getLast(parts)) && parts.size() < 100) {
      parts.add(head(((App<String>) Iterables.getLast(parts)).arg(1)));
    }
    return parts.size() < 100 ? parts : null;
  }

  private static Term<String> row(List<App<String>> fields, Term<String> tail) {
    return fields.isEmpty()
        ? tail
        : SIG.app(
            fields.get(0).op(), fields.get(0).arg(0), row(fields.subList(1, fields.size()), tail));
  }

  /** One equation. */
  private final class Solving {
    final boolean isForConstraint;

    /** Over infinite terms, a pair that was met before is taken as equal. */
    final Set<Object> met = new HashSet<>();

    boolean escapes;
    boolean lacksField;
    boolean metEndlessRow;

    Solving(boolean isForConstraint) {
      this.isForConstraint = isForConstraint;
    }

    boolean isFlexible(Term<String> head) {
      return head instanceof Var<String> x
          && (isLearning || (!x.isRigid() && !(isForConstraint && isRigid(x))));
    }

    boolean bindsLeft(Term<String> left, Term<String> right) {
      boolean prefersDeeper = isLearning || (equalities.fence() > 0 && !isTrial);
      return isFlexible(left)
          && !(prefersDeeper
              && isFlexible(right)
              && home((Var<String>) right).depth > home((Var<String>) left).depth);
    }

    boolean solve(Term<String> leftPart, Term<String> rightPart) {
      Term<String> left = head(leftPart);
      Term<String> right = head(rightPart);
      boolean hasError = left.equals(ERROR) || right.equals(ERROR);
      if (left instanceof Var<String> && left.equals(right)) {
        return true;
      } else if (isFlexible(left) || isFlexible(right)) {
        boolean isLeft = bindsLeft(left, right);
        bind((Var<String>) (isLeft ? left : right), unrefinedHead(isLeft ? rightPart : leftPart));
        return true;
      } else if (!met.add(List.of(left, right))) {
        return true;
      } else if (areRows(left, right) && !hasError) { // Error
        return solveRows(read(left), read(right));
      } else if (hasError) {
        excused.add(SIG.app("", left, right));
        return true;
      }
      return left instanceof App<String> f
          && right instanceof App<String> g
          && f.op().equals(g.op())
          && f.arity() == g.arity()
          && IntStream.range(0, f.arity()).allMatch(i -> solve(f.arg(i), g.arg(i)));
    }

    void bind(Var<String> variable, Term<String> written) {
      boolean isProtected = home(variable).depth < equalities.fence();
      if (isProtected && !isTrial) { // Touch
        if (head(written).equals(ERROR)) {
          excused.add(variable);
        } else {
          touched.add(SIG.app("=", variable, written));
        }
        return;
      }
      Term<String> value =
          isProtected
              ? written
              : equalities.within(home(variable).depth, written, PlainBindings.this);
      for (Var<String> inside : isLearning ? List.<Var<String>>of() : unbound(value)) {
        boolean stays = !isFlexible(inside) && !isProtected; // Try
        escapes |= stays && home(inside).depth > home(variable).depth;
        holds.merge(inside, heldAt(variable), Math::min);
        lower(inside, home(variable), stays);
      }
      map.put(variable, Samples.expanded(value));
    }

    boolean areRows(Term<String> left, Term<String> right) {
      return (isField(left) || isField(right))
          && Stream.of(left, right)
              .allMatch(x -> isField(x) || !(x instanceof App<String> app) || app.arity() == 0);
    }

    /** Each tail takes the fields that only the other row has, and then the shared ones agree. */
    boolean solveRows(List<Term<String>> left, List<Term<String>> right) {
      if (left == null || right == null) {
        metEndlessRow = true;
        return false;
      }
      Term<String> leftTail = left.remove(left.size() - 1);
      Term<String> rightTail = right.remove(right.size() - 1);
      List<App<String>> onlyLeft = new ArrayList<>();
      List<App<String>> onlyRight = new ArrayList<>(Lists.transform(right, x -> (App<String>) x));
      List<Equation<String>> shared = new ArrayList<>();
      for (App<String> field : Lists.transform(left, x -> (App<String>) x)) {
        int partner = Iterables.indexOf(onlyRight, other -> other.op().equals(field.op()));
        if (partner < 0) {
          onlyLeft.add(field);
        } else {
          shared.add(Equation.of(field.arg(0), onlyRight.remove(partner).arg(0)));
        }
      }
      if (!takes(leftTail, onlyRight)
          || !takes(rightTail, onlyLeft)
          || (!onlyLeft.isEmpty() && !onlyRight.isEmpty() && leftTail.equals(rightTail))) {
        lacksField = true;
        return false;
      }
      Var<String> rest = made();
      boolean tailsAgree =
          (onlyLeft.isEmpty() || onlyRight.isEmpty())
              ? solve(row(onlyLeft, leftTail), row(onlyRight, rightTail))
              : (solve(leftTail, row(onlyRight, rest)) && solve(row(onlyLeft, rest), rightTail));
      return tailsAgree && shared.stream().allMatch(each -> solve(each.left(), each.right()));
    }

    /** Whether a tail can have more fields. An error type swallows them. */
    boolean takes(Term<String> tail, List<App<String>> fields) {
      if (tail.equals(ERROR)) {
        fields.forEach(field -> excused.add(field.arg(0)));
        fields.clear();
      }
      return fields.isEmpty() || isFlexible(tail);
    }
  }
}
