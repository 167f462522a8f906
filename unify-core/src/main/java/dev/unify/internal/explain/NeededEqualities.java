package dev.unify.internal.explain;

import static com.google.common.collect.Iterables.concat;
import static dev.unify.internal.explain.ConflictSearch.byTime;

import com.google.common.collect.Sets;
import dev.unify.Equation;
import dev.unify.internal.incremental.Refutation;
import dev.unify.internal.incremental.cause.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Completes a conflict that was found with every equality in force. It adds the equalities that the
 * culprits need, and the equations that made their sides rigid.
 *
 * <p>An equality is needed also if a culprit would seem needless without it. After {@code a =
 * list(int)} is assumed and {@code Y = bool} is solved, {@code a = list(Y)} fails because of {@code
 * Y}, although it would fail alone too.
 */
record NeededEqualities<O>(Refutation<O> refutation, Replay<O> replay) {
  /** How many items one sweep may solve again, in all its tests together. */
  private static final int MOST_STEPS = 500 * 500;

  /** Neither the argument nor the result has the failing item. */
  List<Request<O>> addTo(List<Request<O>> found) {
    List<Request<O>> culprits = found.stream().filter(each -> !each.isEquality()).toList();
    List<Request<O>> forSides = whatMadeSidesRigid(culprits);
    List<Request<O>> all = byTime(concat(replay.equalities, forSides));

    // What made a side rigid may explain the failure too, and so take a culprit's place.
    List<Request<O>> fewer = thinnedBeside(all, culprits);
    List<Request<O>> kept =
        fewer.size() == culprits.size()
            ? culprits
            : Thinning.of(byTime(concat(fewer, forSides)), replay::failsOnlyAtTheEnd);

    Predicate<List<Request<O>>> suffices =
        some ->
            replay.failsAsListed(concat(kept, some))
                && thinnedBeside(some, kept).size() == kept.size();
    int stretches = Math.max(Thinning.MOST_STRETCHES, MOST_STEPS / (all.size() + kept.size()));
    return byTime(concat(kept, Thinning.of(without(kept, all), stretches, suffices)));
  }

  private List<Request<O>> whatMadeSidesRigid(List<Request<O>> culprits) {
    List<Request<O>> reached =
        without(culprits, Causes.ofEqualities(refutation, replay.equalities).requests);
    reached.removeIf(each -> each.isEquality() || refutation.all().isForgotten(each));
    return thinnedBeside(concat(culprits, replay.equalities), reached);
  }

  private List<Request<O>> thinnedBeside(Iterable<Request<O>> fixed, List<Request<O>> items) {
    return Thinning.of(items, some -> replay.failsAsListed(concat(fixed, some)));
  }

  /** Two searches of the causes may give two requests for one equation. */
  private List<Request<O>> without(List<Request<O>> named, List<Request<O>> all) {
    Set<Equation<O>> equations = Sets.newIdentityHashSet();
    named.forEach(each -> equations.add(each.equation()));
    List<Request<O>> others = new ArrayList<>(all);
    others.removeIf(each -> equations.contains(each.equation()));
    return others;
  }
}
