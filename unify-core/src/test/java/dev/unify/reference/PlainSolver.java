package dev.unify.reference;

import static dev.unify.Fixtures.SIG;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a solver means, at any cost. It saves its state by copying. */
final class PlainSolver implements Calls {
  private record Callback(
      List<Term<String>> terms,
      Object origin,
      PlainLevel level,
      List<Goal> assumed,
      Function<App<String>, String> function) {}

  /** One call of generalize. */
  private record Generalized(int time, PlainSchemes rules) {}

  private static final class State {
    final List<Generalized> generalized = new ArrayList<>();
    PlainGoals goals;
    List<Goal> assumed = List.of();
    final List<PlainSchemes.Taken> taken = new ArrayList<>();
    final List<Callback> notStarted = new ArrayList<>();
    final Set<PlainLevel> withEqualities = new HashSet<>();

    State copy() {
      State copy = new State();
      copy.goals = goals.copy();
      copy.assumed = assumed;
      copy.taken.addAll(taken);
      copy.generalized.addAll(generalized);
      copy.notStarted.addAll(notStarted);
      copy.withEqualities.addAll(withEqualities);
      return copy;
    }
  }

  /** Where each variable was made. A rollback does not take that back. */
  private final Map<Var<String>, PlainLevel> births = new HashMap<>();

  private State state = new State();
  private PlainLevel level = new PlainLevel(null, 0);
  private PlainLevel lastClosed;
  private int clock;
  private int forgotten;
  private boolean inCallback;
  private boolean isStuck;

  /** For each scheme, the bindings when it was made. */
  private final IdentityHashMap<Poly, PlainBindings> knownThen = new IdentityHashMap<>();

  PlainSolver(Mixture mixture) {
    state.goals = new PlainGoals(new PlainBindings(mixture, level));
  }

  /** The bindings, as the present scope sees them. */
  private PlainBindings known() {
    state.goals.known.equalities = Goal.equalitiesOf(state.assumed);
    return state.goals.known;
  }

  private void restore(State before) {
    state = before;
    births.forEach(known().homes::putIfAbsent);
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
    known().homes.put(variable, level);
    return variable;
  }

  private String atomically(Supplier<String> call) {
    State before = state.copy();
    String verdict = thenRunWoken(call.get());
    if (!verdict.equals(OK)) {
      restore(before);
    }
    return verdict;
  }

  @Override
  public String unify(Equation<String> equation) {
    Goal goal =
        goalOf(equation.left(), equation.right(), equation.origin(Object.class).orElse(""), false);
    return atomically(() -> state.goals.unify(goal));
  }

  private Goal goalOf(Term<String> left, Term<String> right, Object origin, boolean isAssumed) {
    return new Goal(SIG.app("=", left, right), origin, isAssumed, ++clock, level, state.assumed);
  }

  @Override
  public String assumeEqual(Term<String> left, Term<String> right, Object origin) {
    Goal goal = goalOf(left, right, origin, true);
    PlainEqualities.Learned learned = goal.equalities().learn(left, right, level, known());
    if (!learned.all().equals(goal.equalities())) {
      state.assumed = goal.knowing(learned.all()).assumedAfter();
    }
    if (learned.verdict().equals(OK) && !inCallback) {
      state.withEqualities.add(level);
    }
    return learned.verdict();
  }

  @Override
  public Term<String> valueOf(Var<String> variable) {
    return known().map.getOrDefault(variable, variable);
  }

  @Override
  public List<Map.Entry<Term<String>, Object>> waitingEquations() {
    return listed(true);
  }

  private List<Map.Entry<Term<String>, Object>> listed(boolean equations) {
    return state.goals.listed().stream()
        .filter(goal -> goal.isEquation() == equations)
        .map(goal -> Map.entry(equations ? goal.term() : shown(goal), goal.origin()))
        .toList();
  }

  private boolean isWoken(Callback callback) {
    PlainBindings there = known();
    there.equalities = Goal.equalitiesOf(callback.assumed());
    return there.head(callback.terms().get(0)) instanceof App<String>;
  }

  private String thenRunWoken(String verdict) {
    while (verdict.equals(OK) && !inCallback && state.notStarted.stream().anyMatch(this::isWoken)) {
      verdict =
          PlainGoals.firstFailure(
              state.notStarted.stream().filter(this::isWoken).toList(), this::run);
    }
    return verdict;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing its assumptions would take exponential time.
  private String run(Callback callback) {
    PlainLevel outer = level;
    PlainLevel closedOutside = lastClosed;
    List<Goal> assumedOutside = state.assumed;
    state.notStarted.removeIf(each -> each == callback);
    level = callback.level();
    lastClosed = null;
    state.assumed = callback.assumed();
    inCallback = true;
    String verdict = callback.function().apply((App<String>) head(callback.terms().get(0)));
    inCallback = false;
    level = outer;
    lastClosed = closedOutside;
    state.assumed = assumedOutside;
    return verdict;
  }

  @Override
  public Term<String> head(Term<String> term) {
    return known().head(term);
  }

  @Override
  public String require(Term<String> constraint, Object origin) {
    return atomically(() -> add(constraint, origin, false));
  }

  @Override
  public String assume(Term<String> constraint, Object origin) {
    return atomically(() -> add(constraint, origin, true));
  }

  private String add(Term<String> constraint, Object origin, boolean isAssumption) {
    Goal goal =
        new Goal((App<String>) constraint, origin, isAssumption, ++clock, level, state.assumed);
    state.assumed = goal.assumedAfter();
    return state.goals.add(goal);
  }

  @Override
  public List<Map.Entry<Term<String>, Object>> constraints() {
    return listed(false);
  }

  @Override
  public List<Term<String>> constraintsOn(Var<String> variable) {
    return state.goals.waiting.stream()
        .map(PlainGoals.Wait::goal)
        .filter(
            goal ->
                !goal.isAssumption()
                    && !goal.isEquation()
                    && known().unbound(goal.term()).contains(head(variable)))
        .map(this::shown)
        .toList();
  }

  /** A constraint waits without the refined variables that a scheme could not have. */
  private Term<String> shown(Goal goal) {
    return goal.equalities().within(goal.equalities().fence(), goal.term(), known());
  }

  @Override
  public Hole scope() {
    PlainLevel there = level;
    List<Goal> assumed = state.assumed;
    int time = ++clock;
    return body -> {
      State before = state.copy();
      PlainLevel here = level;
      level = there;
      state.assumed = assumed;
      state.generalized.stream()
          .filter(each -> each.time() > time)
          .forEach(each -> fix(each.rules()));
      body.run();
      level = here;
      restore(before);
    };
  }

  /** Binds what a scheme quantified to rigid variables, and inside it assumes its constraints. */
  private void fix(PlainSchemes rules) {
    for (Var<String> x : rules.quantified) {
      if (!x.isRigid() && !known().map.containsKey(x)) {
        Var<String> rigid = new Solver<String>().rigid("fixed");
        known().homes.put(rigid, known().home(x));
        known().map.put(x, rigid);
      }
    }
    for (Term<String> constraint :
        rules.left != null && level.isInside(rules.left)
            ? rules.constraints
            : List.<Term<String>>of()) {
      state.assumed =
          new Goal((App<String>) constraint, "scheme", true, ++clock, level, state.assumed)
              .assumedAfter();
    }
  }

  @Override
  public List<Var<String>> bound() {
    return known().map.keySet().stream()
        .skip(forgotten)
        .filter(x -> !x.name().equals(PlainBindings.MADE))
        .toList();
  }

  @Override
  public Mark snapshot() {
    State before = state.copy();
    return undo -> restore(undo ? before : state);
  }

  @Override
  public void inLevel(Runnable body) {
    List<Goal> outer = state.assumed;
    level = new PlainLevel(level, level.depth + 1);
    body.run();
    level.assumed =
        state.assumed.stream()
            .skip(outer.size())
            .filter(each -> !each.isEquation())
            .<Term<String>>map(Goal::term)
            .toList();
    level.hasEquality = state.withEqualities.contains(level);
    level.closedAt = ++clock;
    lastClosed = level;
    level = level.outer;
    state.assumed = outer;
  }

  @Override
  public List<Poly> generalize(List<Term<String>> terms) {
    Map<Var<String>, Integer> holdsBefore = Map.copyOf(known().holds);
    for (Callback callback : state.notStarted) {
      known().unbound(SIG.app("", callback.terms())).forEach(x -> known().lower(x, level, true));
    }
    for (PlainGoals.Wait wait : state.goals.waiting) { // Hold
      wait.variables().stream()
          .filter(x -> wait.goal().isEquation() && !x.isRigid())
          .forEach(x -> known().lower(x, level, true));
    }
    Term<String> bodies = SIG.app("", terms);
    PlainSchemes rules =
        new PlainSchemes(
            state.goals,
            level,
            lastClosed != null && lastClosed.outer == level ? lastClosed : null,
            bodies);
    rules.take(bodies, state.taken);
    state.generalized.add(new Generalized(++clock, rules));
    if (inCallback) {
      known().holds.clear();
      known().holds.putAll(holdsBefore);
    }
    rules.mentioned.forEach(x -> known().lower(x, level, x.isRigid()));

    List<Poly> schemes = new ArrayList<>();
    for (Term<String> term : terms) {
      List<Var<String>> all = known().unbound(SIG.app("", term, SIG.app("", rules.constraints)));
      schemes.add(
          new Poly(
              all.stream().filter(rules.quantified::contains).toList(), term, rules.constraints));
      knownThen.put(Iterables.getLast(schemes), known().copy());
    }
    for (PlainGoals.Wait wait : state.goals.waiting) { // Hold
      if (wait.goal().isAssumption()) {
        known()
            .quantified
            .addAll(Sets.intersection(rules.quantified, Set.copyOf(wait.variables())));
      }
    }
    retryEach();
    return schemes;
  }

  @Override
  public void keepMonomorphic(Term<String> term) {
    known().unbound(term).forEach(x -> known().lower(x, level, x.isRigid()));
    retryEach();
  }

  /** A goal that can no longer hold goes on waiting. */
  private void retryEach() {
    for (PlainGoals.Wait wait : List.copyOf(state.goals.waiting)) {
      if (Iterables.any(state.goals.waiting, Equivalence.identity().equivalentTo(wait))) {
        PlainGoals again = state.goals.copy();
        if (!again.retry(wait).equals(OK) || again.differsFrom(state.goals)) {
          isStuck |= !atomically(() -> state.goals.retry(wait)).equals(OK);
        }
      }
    }
  }

  @Override
  public boolean isStuck() {
    return isStuck;
  }

  @Override
  public Use instantiate(Poly scheme, Object origin, boolean isRigid) {
    Map<Var<String>, Term<String>> then = knownThen.get(scheme).map;
    Map<Var<String>, Term<String>> copies =
        new HashMap<>(Maps.toMap(scheme.variables(), x -> isRigid ? rigid("copy") : fresh()));
    Term<String> all = SIG.app("", scheme.body(), SIG.app("", scheme.constraints()));
    List<Var<String>> bound =
        knownThen.get(scheme).reachable(all, true).stream().filter(then::containsKey).toList();
    bound.forEach(variable -> copies.put(variable, PlainBindings.made()));
    Substitution<String> copy = Substitution.of(copies);
    bound.forEach(x -> known().map.put((Var<String>) copies.get(x), copy.apply(then.get(x))));
    List<Term<String>> constraints = scheme.constraints().stream().map(copy::apply).toList();
    String verdict =
        atomically(
            () ->
                PlainGoals.firstFailure(
                    constraints, each -> thenRunWoken(add(each, origin, isRigid))));
    return new Use(
        copy.apply(scheme.body()),
        Lists.transform(scheme.variables(), copies::get),
        constraints,
        Map.of(),
        verdict);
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
          state.notStarted.add(new Callback(terms, origin, level, state.assumed, callback));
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
    forgotten = known().map.size();
    state.goals.forget();
  }
}
