package dev.unify.reference;

import static dev.unify.Fixtures.SIG;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.internal.print.Mark;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * What a solver means, at any cost. It saves its state by copying, and works out each level from
 * what can see the variable.
 */
final class PlainSolver implements Calls {
  /** The name of a variable that no level made. */
  static final String DEEPEST = "deepest";

  /** A constraint that a scheme took, with the variables that the scheme quantified. */
  private record Taken(Term<String> term, List<Var<String>> variables) {}

  /** From this level on, whatever the variable comes to hold is in view. */
  private record View(Var<String> variable, int level) {}

  private record Callback(
      List<Term<String>> terms, Object origin, int level, Function<App<String>, String> function) {}

  private static final class State {
    PlainBindings bindings;
    final List<Taken> taken = new ArrayList<>();
    final List<View> views = new ArrayList<>();

    /** These keep a variable from being generalized, but let nothing escape. */
    final List<View> holds = new ArrayList<>();

    final List<Callback> notStarted = new ArrayList<>();

    State copy() {
      State copy = new State();
      copy.bindings = bindings.copy();
      copy.taken.addAll(taken);
      copy.views.addAll(views);
      copy.holds.addAll(holds);
      copy.notStarted.addAll(notStarted);
      return copy;
    }
  }

  private final Map<Var<String>, Integer> births = new HashMap<>();
  private State state = new State();
  private int level;
  private int forgotten;
  private boolean inCallback;

  /** For each scheme, the bindings when it was made. */
  private final IdentityHashMap<Poly, PlainBindings> known = new IdentityHashMap<>();

  PlainSolver(Theory<String> theory) {
    state.bindings = new PlainBindings(theory);
  }

  @Override
  public Var<String> fresh() {
    return born(Var.fresh());
  }

  @Override
  public Var<String> rigid(String name) {
    return born(new Solver<String>().rigid(name));
  }

  private Var<String> born(Var<String> variable) {
    births.put(variable, level);
    return variable;
  }

  private int birth(Var<String> variable) {
    return births.getOrDefault(variable, variable.name().equals(DEEPEST) ? Integer.MAX_VALUE : 0);
  }

  /** The outermost level that sees each variable, through a binding or a view. */
  private Map<Var<String>, Integer> outermost(List<View> more) {
    List<View> all = new ArrayList<>(state.views);
    all.addAll(more);
    state.bindings.map.keySet().forEach(x -> all.add(new View(x, birth(x))));
    Map<Var<String>, Integer> levels = new HashMap<>();
    for (View view : all) {
      unbound(view.variable())
          .forEach(x -> levels.merge(x, Math.min(birth(x), view.level()), Math::min));
    }
    return levels;
  }

  private String atomically(Supplier<String> call) {
    State before = state.copy();
    String verdict = call.get();
    verdict = verdict.equals(OK) && !inCallback ? runWoken() : verdict;
    state = verdict.equals(OK) ? state : before;
    return verdict;
  }

  @Override
  public String unify(Equation<String> equation) {
    return atomically(
        () -> {
          String verdict = state.bindings.unify(equation.left(), equation.right());
          return verdict.equals(OK) && somethingEscapes()
              ? "ESCAPE"
              : verdict.equals(OK) ? state.bindings.reduceAll() : verdict;
        });
  }

  private boolean somethingEscapes() {
    return outermost(List.of()).entrySet().stream()
        .anyMatch(seen -> seen.getKey().isRigid() && seen.getValue() < birth(seen.getKey()));
  }

  private boolean isWoken(Callback callback) {
    return head(callback.terms().get(0)) instanceof App<String>;
  }

  private String runWoken() {
    while (state.notStarted.stream().anyMatch(this::isWoken)) {
      for (Callback callback : state.notStarted.stream().filter(this::isWoken).toList()) {
        int outer = level;
        state.notStarted.remove(callback);
        level = callback.level();
        inCallback = true;
        String verdict = callback.function().apply((App<String>) head(callback.terms().get(0)));
        inCallback = false;
        level = outer;
        if (!verdict.equals(OK)) {
          return verdict;
        }
      }
    }
    return OK;
  }

  @Override
  public Term<String> head(Term<String> term) {
    return state.bindings.head(term);
  }

  private List<Var<String>> unbound(Term<String> term) {
    return state.bindings.unbound(term);
  }

  @Override
  public String require(Term<String> constraint, Object origin) {
    return requireAll(List.of(constraint), origin);
  }

  private String requireAll(List<Term<String>> constraints, Object origin) {
    return atomically(
        () -> {
          constraints.forEach(
              term -> state.bindings.waiting.add(new PlainBindings.Wanted(term, origin)));
          String verdict = state.bindings.reduceAll();
          return verdict.equals(OK) && somethingEscapes() ? "ESCAPE" : verdict;
        });
  }

  @Override
  public List<Map.Entry<Term<String>, Object>> constraints() {
    return Lists.transform(
        state.bindings.listed(), wanted -> Map.entry(wanted.term(), wanted.origin()));
  }

  @Override
  public List<Var<String>> bound() {
    return state.bindings.map.keySet().stream()
        .skip(forgotten)
        .filter(x -> !x.name().equals(DEEPEST))
        .toList();
  }

  @Override
  public Mark snapshot() {
    State before = state.copy();
    return undo -> state = undo ? before : state;
  }

  @Override
  public void inLevel(Runnable body) {
    level++;
    body.run();
    level--;
  }

  @Override
  public Poly generalize(Term<String> term) {
    List<View> holds = inCallback ? new ArrayList<>(state.holds) : state.holds;
    for (Callback callback : state.notStarted) {
      callback.terms().forEach(held -> unbound(held).forEach(x -> holds.add(new View(x, level))));
    }
    Map<Var<String>, Integer> levels = outermost(holds);
    Predicate<Var<String>> isDeep = x -> levels.getOrDefault(x, birth(x)) > level;
    List<Term<String>> terms = new ArrayList<>(List.of(term));
    Set<Var<String>> quantified = new LinkedHashSet<>();
    for (int i = 0; i < terms.size(); i++) {
      unbound(terms.get(i)).stream().filter(isDeep).forEach(quantified::add);
      for (PlainBindings.Wanted wanted : List.copyOf(state.bindings.waiting)) {
        if (!Collections.disjoint(unbound(wanted.term()), quantified)) {
          state.bindings.waiting.remove(wanted);
          state.taken.add(
              new Taken(wanted.term(), unbound(wanted.term()).stream().filter(isDeep).toList()));
        }
      }
      state.taken.stream()
          .filter(
              taken ->
                  !Collections.disjoint(taken.variables(), quantified)
                      && !terms.contains(taken.term()))
          .forEach(taken -> terms.add(taken.term()));
    }
    terms.forEach(
        part -> unbound(part).stream().filter(isDeep.negate()).forEach(this::keepMonomorphic));
    Set<Var<String>> undecided =
        Sets.difference(
            Sets.intersection(state.bindings.excusedVariables(), quantified),
            Set.copyOf(unbound(term)));
    List<Term<String>> shown =
        terms.stream()
            .skip(1)
            .filter(part -> Collections.disjoint(unbound(part), undecided))
            .toList();
    List<Var<String>> variables =
        unbound(SIG.app("", term, SIG.app("", shown))).stream()
            .filter(quantified::contains)
            .toList();
    Poly scheme = new Poly(variables, term, shown);
    known.put(scheme, state.bindings.copy());
    return scheme;
  }

  @Override
  public void keepMonomorphic(Term<String> term) {
    for (Var<String> variable : unbound(term)) {
      (variable.isRigid() ? state.holds : state.views).add(new View(variable, level));
    }
  }

  @Override
  public Use instantiate(Poly scheme, Object origin) {
    Map<Var<String>, Term<String>> then = known.get(scheme).map;
    Map<Var<String>, Term<String>> copies =
        new HashMap<>(Maps.toMap(scheme.variables(), variable -> fresh()));
    Term<String> all = SIG.app("", scheme.body(), SIG.app("", scheme.constraints()));
    List<Var<String>> bound =
        known.get(scheme).reachable(all, true).stream().filter(then::containsKey).toList();
    bound.forEach(variable -> copies.put(variable, Var.fresh(DEEPEST)));
    Substitution<String> copy = Substitution.of(copies);
    bound.forEach(
        variable ->
            state.bindings.map.put(
                (Var<String>) copies.get(variable), copy.apply(then.get(variable))));
    List<Term<String>> constraints = scheme.constraints().stream().map(copy::apply).toList();
    return new Use(copy.apply(scheme.body()), constraints, requireAll(constraints, origin));
  }

  @Override
  public String whenKnown(
      Term<String> subject,
      List<Term<String>> mentioned,
      Object origin,
      Function<App<String>, String> callback) {
    List<Term<String>> terms = new ArrayList<>(mentioned);
    terms.add(0, subject);
    return atomically(
        () -> {
          state.notStarted.add(new Callback(terms, origin, level, callback));
          return OK;
        });
  }

  @Override
  public String reject() {
    return "CLASH";
  }

  @Override
  public List<Object> waiting() {
    return state.notStarted.stream()
        .filter(callback -> !isWoken(callback))
        .map(Callback::origin)
        .toList();
  }

  @Override
  public void forgetHistory() {
    forgotten = state.bindings.map.size();
    state.bindings.forgetErrors();
  }

  @Override
  public Optional<Failure<String>> lastFailure() {
    return Optional.empty();
  }
}
