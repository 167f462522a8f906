package dev.unify.internal.explain;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.unify.Equation;
import dev.unify.Failure.Kind;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Cause;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.graph.Walk;
import dev.unify.internal.incremental.Refutation;
import dev.unify.internal.incremental.Store;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.cause.Scope;
import dev.unify.internal.incremental.equate.Mismatch;
import dev.unify.internal.incremental.state.Binding;
import dev.unify.internal.incremental.state.PastBindings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the two terms that a failure shows, so that "expected X, got Y" is right.
 *
 * <pre>
 * rule   says
 * Sides  If a call wakes a constraint that fails, they are the variable and the term of the
 *        first binding of that call which the failure rests on, as all stood before it.
 *        If a required constraint fails in a theory's equation, they are that equation's.
 *        If it is refused, both are that constraint. If an equation of the caller's
 *        waited and then fails, they are that equation's.
 * Blame  If no constraint or callback took part, the two do not unify on their own.
 * </pre>
 *
 * <p>A solver does not note where in an equation it made a binding. That is found here, by solving
 * the equation again under the bindings before that one.
 */
final class Sides<O> {
  private final Refutation<O> refutation;
  private final Mismatch<O> mismatch;
  private final Equation<O> equation;
  private final PastBindings<O> all;
  private final Predicate<Binding<O>> shown;
  private final Object lock;

  /**
   * @param lock is held by whoever reads the refutation
   */
  Sides(Refutation<O> refutation, Object lock) {
    this.refutation = refutation;
    this.mismatch = refutation.mismatch();
    this.equation = refutation.failing().equation();
    this.all = refutation.all();
    this.shown = refutation::isShown;
    this.lock = lock;
  }

  Place<O> find() {
    if (!mismatch.inConstraint()) {
      return mismatch.escaping() != null ? ofEscape(mismatch.escaping()) : ofPair();
    } else if (equation.isConstraint() && isOwn(requireNonNull(mismatch.goalOf()))) {
      return mismatch.way().isEmpty() ? whole(shown) : at(mismatch, shown);
    }
    Binding<O> first = firstRestedOn();
    return first == null
        ? whole(before(refutation.earlierCount()))
        : of(first, before(first.place));
  }

  /** Blame: after a cycle, an alias may clash only by a binding that cannot be shown. */
  private Place<O> ofPair() {
    Place<O> place = at(mismatch, shown);
    boolean failsAlone =
        refutation.theory() == null
            || refutation.isRejection()
            || storeWith(shown, List.of(place.left(), place.right()))
                    .add(Equation.of(place.left(), place.right()), null)
                != null;
    return failsAlone ? place : whole(shown);
  }

  /**
   * Blame: in {@code f(O, B) = f(g(B), r)}, the pair {@code B = r} fails only since the equation
   * has moved B out. So the pair to show is {@code O = g(r)}.
   */
  private Place<O> ofEscape(Var<O> rigid) {
    Binding<O> last = all.after(mismatch.soundCount()).get(0);
    int level = Nodes.birthLevel(rigid);
    Binding<O> first =
        all.birthLevel(last.variable) < level
            ? last
            : firstToShow(Set.of(rigid), level - 1, before(last.place + 1));
    return first == null || first == last
        ? at(mismatch, shown)
        : of(first, binding -> binding.place <= last.place && binding != first);
  }

  @SuppressWarnings("ReferenceEquality") // An equation is a cause as an object.
  private boolean isOwn(Request<O> request) {
    return request.equation() == equation || request == refutation.failing();
  }

  private Predicate<Binding<O>> before(int place) {
    return binding -> binding.place < place;
  }

  private Place<O> whole(Predicate<Binding<O>> known) {
    return Place.of(List.of(), equation, all.resolution(known), lock);
  }

  private Place<O> at(Mismatch<O> pair, Predicate<Binding<O>> known) {
    Rewrite<O> resolution = all.resolution(known);
    Detours<O> way = new Detours<>(pair, resolution);
    return Place.of(way.steps, way.reached, resolution, lock);
  }

  /** Where the equation makes a binding that is not among the known ones. */
  private Place<O> of(Binding<O> binding, Predicate<Binding<O>> known) {
    Store<O> store = storeWith(known, List.of(equation.left(), equation.right()));
    if (refutation.failing().seesEqualities()) {
      Scope<O> scope = requireNonNull(refutation.failing().scope());
      store.prepareForEqualities();
      store.scope = Scope.of(scope.level(), scope.equalities());
    }
    store.equator.stopsAt = binding.variable::equals;
    Mismatch<O> found = store.add(equation, null);
    if (found != null && found.kind() == Kind.OCCURS) {
      return at(found, known);
    }
    // A constraint needed a peer for it, or a theory made the variable and makes another now.
    return equation.isConstraint()
        ? Place.of(List.of(), again(binding).equation(), all.resolution(known), lock)
        : whole(before(refutation.earlierCount()));
  }

  /** A new store with those of the known bindings that the terms lead to. */
  private Store<O> storeWith(Predicate<Binding<O>> known, List<Term<O>> terms) {
    Store<O> store = Store.forReplay(refutation.theory());
    Function<Var<O>, @Nullable Term<O>> valueOf =
        variable -> {
          Binding<O> binding = variable.isRigid() ? null : all.bindingOf(variable, known);
          return binding == null ? null : binding.value;
        };
    List<Var<O>> variables = Walk.reachedFrom(terms, valueOf);
    if (refutation.failing().seesEqualities()) { // Levels then decide what is bound.
      variables.forEach(variable -> store.place(variable, levelOf(variable), false));
    }
    for (Var<O> variable : variables) {
      Term<O> value = valueOf.apply(variable);
      if (value != null) {
        store.occursCheck.define(variable, value);
      }
    }
    for (Var<O> standIn : all.standIns) { // The other way round, so that the variable is rigid.
      store.occursCheck.define((Var<O>) requireNonNull(all.bindingOf(standIn)).value, standIn);
    }
    return store;
  }

  private int levelOf(Var<O> variable) {
    Binding<O> binding = all.bindingOf(variable);
    return binding == null ? all.birthLevel(variable) : binding.before.level;
  }

  /** Null if a constraint fails whatever the call has bound. */
  private @Nullable Binding<O> firstRestedOn() {
    Causes<O> causes = Causes.of(refutation);
    List<Binding<O>> own = new ArrayList<>(all.after(refutation.earlierCount()));
    own.retainAll(causes.bindings);
    if (own.size() > 1) {
      return own.get(firstNeeded(own, causes));
    } else if (own.size() == 1) {
      return own.get(0);
    }
    Set<Var<O>> moved = new HashSet<>();
    int level = 0;
    for (Cause.Moved<O> move : causes.moves) {
      moved.add(move.variable());
      level = Math.max(level, move.level());
    }
    return firstToShow(moved, level, binding -> true);
  }

  /**
   * A theory may look at more than it needs. So the bindings are made again, after all else that
   * the failure rests on, to find those without which nothing fails.
   */
  private int firstNeeded(List<Binding<O>> own, Causes<O> causes) {
    List<Request<O>> earlier = new ArrayList<>();
    Sets.difference(causes.bindings, new HashSet<>(own)).forEach(each -> earlier.add(again(each)));
    earlier.addAll(ConflictSearch.byTime(causes.requests));
    Replay<O> replay = new Replay<>(refutation, earlier, causes.moves);
    if (!Iterables.all(replay.candidates, replay::holds)) {
      return 0;
    }
    Predicate<Integer> holds = index -> replay.holds(again(own.get(index)));
    long start = replay.store.bindings.mark();
    List<Integer> held = new ArrayList<>();
    while (held.size() < own.size() && holds.test(held.size())) {
      held.add(held.size());
    }
    replay.store.occursCheck.undoTo(start);
    return held.size() == own.size()
        ? 0
        : Collections.min(new Halving<>(replay.store, holds).minimal(held.size(), () -> held));
  }

  private static <O> Request<O> again(Binding<O> binding) {
    return new Request<>(Equation.of(binding.variable, binding.value), null, binding.time, null);
  }

  /**
   * The first binding of the call that shows one of the variables to this level or an outer one.
   */
  private @Nullable Binding<O> firstToShow(
      Set<Var<O>> variables, int level, Predicate<Binding<O>> known) {
    List<Binding<O>> outer = new ArrayList<>(all.after(refutation.earlierCount()));
    outer.removeIf(binding -> binding.before.level > level);
    Store<O> store = storeWith(known, Lists.transform(outer, binding -> binding.value));
    Walk<O> walk = store.bindings.walk(store.start(equation.left(), equation.right()).aliases);
    return Iterables.find(
        outer, binding -> !Collections.disjoint(variables, walk.newIn(binding.value)), null);
  }
}
