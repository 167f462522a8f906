package dev.unify.internal.explain;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Cause;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.graph.Walk;
import dev.unify.internal.incremental.Refutation;
import dev.unify.internal.incremental.Store;
import dev.unify.internal.incremental.cause.Assumptions;
import dev.unify.internal.incremental.cause.Observation;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.cause.Scope;
import dev.unify.internal.incremental.level.Watcher;
import dev.unify.internal.incremental.state.Binding;
import dev.unify.internal.incremental.state.PastBindings;
import dev.unify.internal.incremental.undo.Undoable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Solves some of a failure's causes again, by the rule Explain: each in its own scope, and each
 * variable at the level that made it. A callback is not run: its equation is held back until all
 * that the callback had seen is true again.
 *
 * <p>Without an equality, most equations of its branch would fail, and for the wrong reason. So
 * every equality holds, with its sides resolved, unless the items are tried {@linkplain
 * #failsAsListed as listed}.
 */
final class Replay<O> {
  /** Whether what a callback saw is true in the replay, and what waits for that. */
  private final class Condition implements Watcher<O> {
    final Observation<O> observation;

    /** The first item that needed it, which has the callback's scope. */
    final Request<O> item;

    final Undoable<Boolean> isSought = undoable(false);
    final Undoable<Boolean> isMet = undoable(false);

    /** Assumptions, and the conditions that follow this one. */
    final Undoable<Chain<Object>> dependents = undoable(Chain.empty());

    Condition(Observation<O> observation, Request<O> item) {
      this.observation = observation;
      this.item = item;
    }
  }

  final Store<O> store;

  /** The causes that a conflict may name. The forgotten ones are taken as given. */
  final List<Request<O>> candidates;

  /** Those of the candidates that are equalities. */
  final List<Request<O>> equalities = new ArrayList<>(0);

  /** Null if there is no equality to resolve. */
  private final @Nullable Rewrite<O> beforeTheFailure;

  private boolean isAsListed;

  private final Request<O> failing;

  /** The failing item, if it fails for a reason that a replay cannot see. */
  private final @Nullable Request<O> absurd;

  private final IdentityHashMap<Observation<O>, Condition> conditions = new IdentityHashMap<>();

  /** What was in force once each assumption was added here, or nothing. */
  private final IdentityHashMap<Equation<O>, Undoable<Optional<Assumptions<O>>>> assumed =
      new IdentityHashMap<>();

  private final Scope<O> outermost;

  private final Deque<Object> ready = new ArrayDeque<>();

  /**
   * @param moves the changes of level to take as given
   */
  Replay(Refutation<O> refutation, List<Request<O>> causes, List<Cause.Moved<O>> moves) {
    this.store = Store.forReplay(refutation.theory());
    this.outermost = store.scope;
    this.failing = refutation.failing();
    this.candidates = new ArrayList<>(causes.size());
    for (Request<O> cause : causes) {
      if (!refutation.all().isForgotten(cause)) {
        candidates.add(cause);
        if (cause.isEquality()) {
          equalities.add(cause);
        }
      }
    }
    this.beforeTheFailure =
        equalities.isEmpty()
            ? null
            : refutation.all().resolution(binding -> binding.place < refutation.earlierCount());
    boolean isAbsurd =
        refutation.isRejection() || refutation.mismatch().kind() == Failure.Kind.ESCAPE;
    this.absurd = isAbsurd ? refutation.failing() : null;
    List<Var<O>> variables =
        variablesOf(refutation.all(), Iterables.concat(causes, List.of(refutation.failing())));
    if (refutation.theory() != null) { // Only a theory's trials can tell levels apart.
      variables.forEach(
          variable -> store.place(variable, refutation.all().birthLevel(variable), false));
      moves.forEach(moved -> store.place(moved.variable(), moved.level(), moved.isQuantified()));
    }
    for (Var<O> variable : variables) {
      Term<O> value = givenValue(refutation.all(), variable);
      if (value != null) {
        store.add(Equation.of(variable, value), null);
      }
    }
    causes.stream()
        .filter(refutation.all()::isForgotten)
        .sorted(Comparator.comparingLong(request -> request.time()))
        .forEach(this::add);
  }

  /** What a forgotten binding gave the variable. A replay takes that as given. */
  private static <O> @Nullable Term<O> givenValue(PastBindings<O> past, Var<O> variable) {
    Binding<O> binding = past.bindingOf(variable);
    return binding != null && past.entryOf(binding).isGiven() ? binding.value : null;
  }

  /** The variables that the items reach, also through forgotten bindings. */
  private static <O> List<Var<O>> variablesOf(PastBindings<O> past, Iterable<Request<O>> items) {
    // A stand-in is bound to its variable. Solving that equation makes the variable rigid here.
    List<Term<O>> terms = new ArrayList<>(past.standIns.toList());
    items.forEach(
        item -> Collections.addAll(terms, item.equation().left(), item.equation().right()));
    Set<Object> visited = Sets.newIdentityHashSet();
    for (Observation<O> seen : observationsOf(items)) {
      Collections.addAll(terms, seen.left(), seen.right());
      for (var rest = seen.trial(); !rest.isEmpty() && visited.add(rest); rest = rest.earlier()) {
        Collections.addAll(terms, rest.last().left(), rest.last().right());
      }
    }
    return Walk.reachedFrom(terms, variable -> givenValue(past, variable));
  }

  /** All that the callbacks of the items had seen, each once. */
  static <O> List<Observation<O>> observationsOf(Iterable<Request<O>> items) {
    List<Observation<O>> all = new ArrayList<>();
    Set<Object> visited = Sets.newIdentityHashSet();
    for (Request<O> item : items) {
      for (var seen = item.grounds(); seen != null && visited.add(seen); seen = seen.earlier()) {
        all.add(seen);
      }
    }
    return all;
  }

  /** Whether the items hold when added in order, and the failing one then fails. Adds nothing. */
  boolean failsOnlyAtTheEnd(List<Request<O>> items) {
    if (equalities.isEmpty()) {
      return failsAfter(items);
    }
    Iterable<Request<O>> others = Iterables.filter(items, item -> !item.isEquality());
    return failsAfter(ConflictSearch.byTime(Iterables.concat(others, equalities)));
  }

  /** The same as a caller would try it: with only the equalities among the items, as written. */
  boolean failsAsListed(Iterable<Request<O>> items) {
    isAsListed = true;
    boolean fails = failsAfter(ConflictSearch.byTime(items));
    isAsListed = false;
    return fails;
  }

  private boolean failsAfter(List<Request<O>> items) {
    long start = store.bindings.mark();
    boolean fails = Iterables.all(items, this::holds) && !holds(failing);
    store.occursCheck.undoTo(start);
    return fails;
  }

  /** Adds the item, and returns whether there is still a solution. */
  // Only this class fills the queue, and a request is told from others by identity.
  @SuppressWarnings({"unchecked", "ReferenceEquality"})
  boolean holds(Request<O> item) {
    ready.clear();
    await(item);
    while (!ready.isEmpty()) {
      Object next = ready.remove();
      if (next instanceof Request<?> request) {
        if (request == absurd || !add((Request<O>) request)) {
          return false;
        }
        ready.addAll(store.bindings.watchers.ready.take());
      } else {
        check((Condition) next);
      }
    }
    return true;
  }

  /** A constraint sees those of its own assumptions that the replay has, and no others. */
  @CanIgnoreReturnValue
  @SuppressWarnings("ReferenceEquality") // A request is told from others by identity.
  private boolean add(Request<O> request) {
    enterScopeOf(request);
    store.allowEscapes(
        !isAsListed || request == failing); // An equality may be what kept one from escaping.
    boolean holds = add(request.equation(), request);
    if (request.equation().isAssumption()) {
      assumed
          .computeIfAbsent(request.equation(), unused -> undoable(Optional.empty()))
          .set(Optional.of(store.scope.assumptions()));
    }
    return holds;
  }

  /** The failing equality must fail because its branch is dead, and not for a missing binding. */
  @SuppressWarnings("ReferenceEquality") // A request is told from others by identity.
  private boolean add(Equation<O> equation, Request<O> request) {
    if (!Request.isEquality(equation)) {
      return store.add(equation, null) == null;
    }
    Equation<O> sides =
        isAsListed || request == failing || beforeTheFailure == null
            ? equation
            : Equation.of(
                beforeTheFailure.run(equation.left()), beforeTheFailure.run(equation.right()));
    return (request == failing || store.unknownIn(sides) == null)
        && store.assumeEqual(sides, request) == null;
  }

  private void enterScopeOf(Request<O> request) {
    store.scope =
        request.scope() == null
            ? outermost
            : new Scope<>(request.scope().level(), assumptionsSeenBy(request));
  }

  private Assumptions<O> assumptionsSeenBy(Request<O> request) {
    for (Request<O> seen = latestSeenBy(request); seen != null; seen = latestSeenBy(seen)) {
      Undoable<Optional<Assumptions<O>>> made = assumed.get(seen.equation());
      if (made != null && made.get().isPresent()) {
        return made.get().get();
      }
    }
    return outermost.assumptions();
  }

  private static <O> @Nullable Request<O> latestSeenBy(Request<O> request) {
    return request.scope() == null ? null : request.scope().assumptions().request;
  }

  /** Makes the item ready once all that its callback had seen is true. */
  private void await(Request<O> item) {
    Object work = item;
    for (Observation<O> observation = item.grounds();
        observation != null;
        observation = observation.earlier()) {
      Condition condition =
          conditions.computeIfAbsent(observation, seen -> new Condition(seen, item));
      if (condition.isMet.get()) {
        break;
      }
      condition.dependents.set(condition.dependents.get().plus(work));
      if (condition.isSought.get()) {
        return;
      }
      condition.isSought.set(true);
      work = condition;
    }
    ready.add(work);
  }

  private void check(Condition condition) {
    if (condition.isMet.get()) {
      return;
    }
    Observation<O> observation = condition.observation;
    long start = store.bindings.mark();
    enterScopeOf(condition.item);
    store.allowEscapes(true);
    boolean solvable =
        Iterables.all(observation.trial(), equation -> add(equation, condition.item));
    int known = store.bindings.count();
    int waiting = store.waitingEquations();
    solvable =
        solvable && store.add(Equation.of(observation.left(), observation.right()), null) == null;
    Equation<O> missing = known < store.bindings.count() ? bindingAt(known) : null;
    boolean isKnown = missing == null && store.waitingEquations() == waiting;
    store.occursCheck.undoTo(start);
    boolean isApart = observation.finding() == Observation.Finding.APART;
    if (isApart ? !solvable : solvable && isKnown) {
      condition.isMet.set(true);
      condition.dependents.get().forEach(ready::add);
    } else if (solvable) {
      watch(condition, observation.trial().isEmpty() && store.theory() == null ? missing : null);
    }
  }

  private Equation<O> bindingAt(int place) {
    Var<O> variable = store.bindings.trail.variableAt(place);
    return Equation.of(variable, requireNonNull(store.bindings.valueOf(variable)));
  }

  /** Two terms stay unequal at least until a variable of the first missing binding is bound. */
  private void watch(Condition condition, @Nullable Equation<O> missing) {
    List<Term<O>> terms = new ArrayList<>();
    if (missing != null) {
      terms.add(missing.left());
      terms.addAll(missing.right() instanceof Var<O> ? List.of(missing.right()) : List.of());
    } else {
      Collections.addAll(terms, condition.observation.left(), condition.observation.right());
      condition.observation.trial().forEach(e -> Collections.addAll(terms, e.left(), e.right()));
    }
    for (Var<O> variable : store.bindings.walk(null).newInAll(terms)) {
      store.bindings.watchers.watch(variable, condition);
    }
  }

  private <T> Undoable<T> undoable(T value) {
    return new Undoable<>(store.bindings.log, value);
  }
}
