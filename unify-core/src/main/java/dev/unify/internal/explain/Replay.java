package dev.unify.internal.explain;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.NodeMap;
import dev.unify.internal.incremental.Refutation;
import dev.unify.internal.incremental.Store;
import dev.unify.internal.incremental.cause.Observation;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.level.Watcher;
import dev.unify.internal.incremental.state.Binding;
import dev.unify.internal.incremental.state.PastBindings;
import dev.unify.internal.incremental.theory.Assumed;
import dev.unify.internal.incremental.undo.Mark;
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
 * Solves some of a failure's causes again. A callback is not run: its equation is held back until
 * all that the callback had seen is true again.
 */
final class Replay<O> {
  /** Whether what a callback saw is true in the replay, and what waits for that. */
  private final class Condition implements Watcher {
    final Observation<O> observation;
    final Undoable<Boolean> isSought = store.undoable(false);
    final Undoable<Boolean> isMet = store.undoable(false);

    /** Assumptions, and the conditions that follow this one. */
    final Undoable<Chain<Object>> dependents = store.undoable(Chain.empty());

    Condition(Observation<O> observation) {
      this.observation = observation;
    }
  }

  final Store<O> store;

  /** The causes that a conflict may name. The forgotten ones are taken as given. */
  final List<Request<O>> candidates;

  private final Request<O> failing;

  /** The failing item, if it fails for a reason that a replay cannot see. */
  private final @Nullable Request<O> absurd;

  private final IdentityHashMap<Observation<O>, Condition> conditions = new IdentityHashMap<>();

  /** The scope that each assumption made when it was added here, or an empty one. */
  private final IdentityHashMap<Equation<O>, Undoable<Optional<Assumed<O>>>> scopes =
      new IdentityHashMap<>();

  private final Deque<Object> ready = new ArrayDeque<>();

  Replay(Refutation<O> refutation, List<Request<O>> causes) {
    this.store = Store.forReplay(refutation.theory());
    this.failing = refutation.failing();
    this.candidates =
        causes.stream().filter(cause -> !refutation.all().isForgotten(cause)).toList();
    boolean isAbsurd =
        refutation.isRejection() || refutation.mismatch().kind() == Failure.Kind.ESCAPE;
    this.absurd = isAbsurd ? refutation.failing() : null;
    addBackground(refutation.all(), Iterables.concat(causes, List.of(refutation.failing())));
    causes.stream()
        .filter(refutation.all()::isForgotten)
        .sorted(Comparator.comparingLong(request -> request.time))
        .forEach(this::add);
  }

  /** Takes as given each forgotten binding that the items can reach. */
  private void addBackground(PastBindings<O> past, Iterable<Request<O>> items) {
    Deque<Term<O>> stack = new ArrayDeque<>();
    Set<Object> visited = Sets.newIdentityHashSet();
    for (Request<O> item : items) {
      Collections.addAll(stack, item.equation.left(), item.equation.right());
      for (Observation<O> observation = item.grounds;
          observation != null && visited.add(observation);
          observation = observation.earlier) {
        Collections.addAll(stack, observation.left, observation.right);
        for (Chain<Equation<O>> rest = observation.trial;
            !rest.isEmpty() && visited.add(rest);
            rest = rest.earlier()) {
          Collections.addAll(stack, rest.last().left(), rest.last().right());
        }
      }
    }
    NodeMap<O, Boolean> entered = new NodeMap<>();
    for (Term<O> term = stack.poll(); term != null; term = stack.poll()) {
      if (term.isGround() || entered.get(term) != null) {
        continue;
      }
      entered.add(term, true);
      Binding<O> binding = term instanceof Var<O> variable ? past.bindingOf(variable) : null;
      if (term instanceof App<O> app) {
        app.args().forEach(stack::push);
      } else if (binding != null && past.entryOf(binding).isGiven()) {
        store.add(Equation.of(term, binding.value), null);
        stack.push(binding.value);
      }
    }
  }

  /** Whether the items hold when added in order, and the failing one then fails. Adds nothing. */
  boolean failsOnlyAtTheEnd(List<Request<O>> items) {
    Mark start = store.mark();
    boolean fails = Iterables.all(items, this::holds) && !holds(failing);
    store.undoTo(start);
    return fails;
  }

  /** Adds the item, and returns whether there is still a solution. */
  @SuppressWarnings("unchecked") // Only this class fills the queue.
  boolean holds(Request<O> item) {
    ready.clear();
    await(item, item.grounds);
    while (!ready.isEmpty()) {
      Object next = ready.remove();
      if (next instanceof Request<?> request) {
        if (request == absurd || !add((Request<O>) request)) {
          return false;
        }
        ready.addAll(store.takeWoken());
      } else {
        check((Condition) next);
      }
    }
    return true;
  }

  /** A constraint sees those of its own assumptions that the replay has, and no others. */
  @CanIgnoreReturnValue
  private boolean add(Request<O> request) {
    if (request.equation.isConstraint() || request.assumption != null) {
      store.setScope(scopeSeenBy(request));
    }
    boolean holds = store.add(request.equation, null) == null;
    if (request.equation.isAssumption()) {
      scopes
          .computeIfAbsent(request.equation, unused -> store.undoable(Optional.empty()))
          .set(Optional.ofNullable(store.scope()));
    }
    return holds;
  }

  private @Nullable Assumed<O> scopeSeenBy(Request<O> request) {
    for (Request<O> seen = request.assumption; seen != null; seen = seen.assumption) {
      Undoable<Optional<Assumed<O>>> made = scopes.get(seen.equation);
      if (made != null && made.get().isPresent()) {
        return made.get().get();
      }
    }
    return null;
  }

  /** Makes the work ready once the observation, and each before it, is true. */
  private void await(Object work, @Nullable Observation<O> grounds) {
    for (Observation<O> observation = grounds;
        observation != null;
        observation = observation.earlier) {
      Condition condition = conditions.computeIfAbsent(observation, Condition::new);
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
    Mark start = store.mark();
    boolean solvable =
        Iterables.all(observation.trial, equation -> store.add(equation, null) == null);
    Mark assumed = store.mark();
    solvable =
        solvable && store.add(Equation.of(observation.left, observation.right), null) == null;
    Binding<O> missing = store.firstBindingSince(assumed);
    store.undoTo(start);
    boolean isApart = observation.finding == Observation.Finding.APART;
    if (isApart ? !solvable : solvable && missing == null) {
      condition.isMet.set(true);
      condition.dependents.get().forEach(ready::add);
    } else if (solvable) {
      watch(condition, observation.trial.isEmpty() && store.theory() == null ? missing : null);
    }
  }

  /** Two terms stay unequal at least until a variable of the first missing binding is bound. */
  private void watch(Condition condition, @Nullable Binding<O> missing) {
    List<Term<O>> terms = new ArrayList<>();
    if (missing != null) {
      terms.add(missing.variable);
      terms.addAll(missing.value instanceof Var<O> ? List.of(missing.value) : List.of());
    } else {
      Collections.addAll(terms, condition.observation.left, condition.observation.right);
      condition.observation.trial.forEach(e -> Collections.addAll(terms, e.left(), e.right()));
    }
    store.unboundIn(terms).forEach(variable -> store.watch(variable, condition));
  }
}
