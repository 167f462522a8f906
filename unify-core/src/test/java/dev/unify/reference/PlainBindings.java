package dev.unify.reference;

import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.theory.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A map from variables to trees, a list of constraints, and the rules by plain recursion. */
final class PlainBindings {
  record Wanted(Term<String> term, Object origin) {}

  final Map<Var<String>, Term<String>> map = new LinkedHashMap<>();
  final List<Wanted> waiting = new ArrayList<>();

  private final List<Term<String>> excused = new ArrayList<>();
  private final Theory<String> theory;

  PlainBindings(Theory<String> theory) {
    this.theory = theory == null ? new Theory<>() {} : theory;
  }

  PlainBindings copy() {
    PlainBindings copy = new PlainBindings(theory);
    copy.map.putAll(map);
    copy.waiting.addAll(waiting);
    copy.excused.addAll(excused);
    return copy;
  }

  Term<String> head(Term<String> term) {
    Term<String> next = term instanceof App<String> app ? theory.expand(app) : map.get(term);
    return next == null ? term : head(next);
  }

  /** The variables that the term leads to, bound ones too. */
  Set<Var<String>> reachable(Term<String> term, boolean pastGuards) {
    Set<Var<String>> found = new LinkedHashSet<>();
    reach(Samples.expanded(term), pastGuards, found);
    return found;
  }

  private void reach(Term<String> term, boolean pastGuards, Set<Var<String>> found) {
    if (term instanceof App<String> app && (pastGuards || !theory.guards(app.op()))) {
      app.args().forEach(arg -> reach(arg, pastGuards, found));
    } else if (term instanceof Var<String> x && found.add(x) && map.containsKey(x)) {
      reach(map.get(x), pastGuards, found);
    }
  }

  List<Var<String>> unbound(Term<String> term) {
    return reachable(term, true).stream().filter(x -> !map.containsKey(x)).toList();
  }

  /** The constraints that share no flexible variable, even through others, with an error's term. */
  List<Wanted> listed() {
    List<Wanted> listed = new ArrayList<>(waiting);
    List<Term<String>> hiding = new ArrayList<>(excused);
    for (int i = 0; i < hiding.size(); i++) {
      List<Var<String>> variables =
          unbound(hiding.get(i)).stream().filter(x -> !x.isRigid()).toList();
      listed.removeIf(
          wanted ->
              !Collections.disjoint(unbound(wanted.term()), variables)
                  && hiding.add(wanted.term()));
    }
    return listed;
  }

  void forgetErrors() {
    waiting.retainAll(listed());
    excused.clear();
  }

  Set<Var<String>> excusedVariables() {
    return new HashSet<>(unbound(SIG.app("", excused)).stream().filter(x -> !x.isRigid()).toList());
  }

  /** After a failure, the bindings are of no use. */
  String unify(Term<String> left, Term<String> right) {
    int known = map.size();
    Call call = new Call(new HashSet<>());
    boolean equal = call.solve(left, right);
    boolean cyclic =
        map.keySet().stream().skip(known).anyMatch(x -> reachable(map.get(x), false).contains(x));
    return cyclic && (equal || call.refused) ? "OCCURS" : equal ? Calls.OK : "CLASH";
  }

  /** Adds an equation or a constraint, and tries every constraint again. */
  String add(Equation<String> equation, boolean isConstraint) {
    if (isConstraint) {
      waiting.add(new Wanted(equation.left(), equation.origin(Object.class).orElse("")));
    }
    String verdict = isConstraint ? Calls.OK : unify(equation.left(), equation.right());
    return verdict.equals(Calls.OK) ? reduceAll() : verdict;
  }

  /** Goes on until a round binds nothing. */
  String reduceAll() {
    int known = map.size();
    List<Wanted> all = List.copyOf(waiting);
    waiting.clear();
    String verdict = firstFailure(all.stream().map(wanted -> reduce(wanted, new HashSet<>())));
    return verdict.equals(Calls.OK) && map.size() > known ? reduceAll() : verdict;
  }

  private static String firstFailure(Stream<String> verdicts) {
    return verdicts.filter(verdict -> !verdict.equals(Calls.OK)).findFirst().orElse(Calls.OK);
  }

  private String reduce(Wanted wanted, Set<Term<String>> met) {
    App<String> constraint = (App<String>) wanted.term();
    if (!met.add(constraint)) {
      return Calls.OK;
    }
    Call call = new Call(new HashSet<>());
    if (!theory.reduce(constraint, call)) {
      boolean isExcused = constraint.args().stream().anyMatch(arg -> head(arg).equals(t("error")));
      call.postponed =
          !isExcused
              && constraint.args().stream()
                  .anyMatch(arg -> head(arg) instanceof Var<String> x && x.isRigid());
      call.refused = !isExcused && !call.postponed;
      if (isExcused) {
        call.excuse(constraint);
      }
    }
    if (call.postponed) {
      waiting.add(wanted);
    }
    return call.refused
        ? "CLASH"
        : firstFailure(
            Stream.concat(
                call.equations.stream().map(e -> unify(e.left(), e.right())),
                call.premises.stream()
                    .map(premise -> reduce(new Wanted(premise, wanted.origin()), met))));
  }

  private final class Call implements Theory.Context<String> {
    /** Over infinite terms, a pair that was met before is taken as equal. */
    final Set<Object> met;

    final List<Equation<String>> equations = new ArrayList<>();
    final List<Term<String>> premises = new ArrayList<>();
    boolean postponed;
    boolean refused;

    Call(Set<Object> met) {
      this.met = met;
    }

    boolean solve(Term<String> leftPart, Term<String> rightPart) {
      Term<String> left = head(leftPart);
      Term<String> right = head(rightPart);
      if (left.equals(right) || !met.add(List.of(left, right))) {
        return true;
      } else if (left instanceof Var<String> variable && !variable.isRigid()) {
        map.put(variable, Samples.expanded(right));
        return true;
      } else if (right instanceof Var<String> variable && !variable.isRigid()) {
        map.put(variable, Samples.expanded(left));
        return true;
      } else if (theory.equate(left, right, this)) {
        List<Equation<String>> replacement = List.copyOf(equations);
        equations.clear();
        return !refused && replacement.stream().allMatch(e -> solve(e.left(), e.right()));
      }
      return left instanceof App<String> f
          && right instanceof App<String> g
          && f.op().equals(g.op())
          && f.arity() == g.arity()
          && IntStream.range(0, f.arity()).allMatch(i -> solve(f.arg(i), g.arg(i)));
    }

    @Override
    public Term<String> head(Term<String> term) {
      return PlainBindings.this.head(term);
    }

    @Override
    public Theory.Comparison compare(Term<String> left, Term<String> right) {
      PlainBindings trial = copy();
      return !trial.unify(left, right).equals(Calls.OK)
          ? Theory.Comparison.APART
          : trial.map.size() == map.size() ? Theory.Comparison.EQUAL : Theory.Comparison.UNDECIDED;
    }

    @Override
    public boolean couldEqual(Term<String> left, Term<String> right) {
      PlainBindings trial = copy();
      unbound(SIG.app("", left, right)).stream()
          .filter(Var::isRigid)
          .forEach(x -> trial.map.put(x, fresh()));
      return trial.unify(left, right).equals(Calls.OK);
    }

    @Override
    public Optional<Substitution<String>> match(Term<String> pattern, Term<String> term) {
      PlainBindings trial = copy();
      boolean equal = trial.unify(pattern, term).equals(Calls.OK);
      return equal && unbound(term).stream().noneMatch(trial.map::containsKey)
          ? Optional.of(Substitution.of(trial.map).restrict(pattern.variables()))
          : Optional.empty();
    }

    /** So every head is matched by solving, and the quick walk has something to agree with. */
    @Override
    public boolean isFree(App<String> head) {
      return false;
    }

    @Override
    public Var<String> fresh() {
      return Var.fresh(PlainSolver.DEEPEST);
    }

    @Override
    public Var<String> rigid(String name) {
      return new Solver<String>().rigid(PlainSolver.DEEPEST);
    }

    @Override
    public void equate(Term<String> left, Term<String> right) {
      equations.add(Equation.of(left, right));
    }

    @Override
    public void require(Term<String> constraint) {
      premises.add(constraint);
    }

    @Override
    public void excuse(Term<String> term) {
      excused.add(term);
    }

    @Override
    public void postpone() {
      postponed = true;
    }

    @Override
    public void refuse(List<? extends Term<String>> terms, Function<List<String>, String> message) {
      refused = true;
    }
  }
}
