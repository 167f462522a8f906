package dev.unify.internal.explain;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.internal.graph.Thresholds;
import dev.unify.internal.incremental.Refutation;
import dev.unify.internal.incremental.cause.Observation;
import dev.unify.internal.incremental.cause.Request;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Finds a minimal conflict among what a failure can reach, without solving the history again. */
record ConflictSearch<O>(Refutation<O> refutation) {
  private static final int FIRST_READ = Thresholds.of(16, 1);

  List<Equation<O>> find() {
    Replay<O> replay = firstReplay();
    // Dropping an assumption makes more fail, which halving cannot cope with. So all hold for it.
    List<Request<O>> assumed =
        byTime(Iterables.filter(replay.candidates, ConflictSearch::isAssumption));
    long start = replay.store.bindings.mark();
    List<Request<O>> culprits =
        Iterables.all(assumed, replay::holds)
            ? new Halving<O, Request<O>>(replay.store, replay::holds)
                .minimal(
                    refutation.failing(),
                    () -> replay.candidates.stream().filter(each -> !isAssumption(each)).toList())
            : List.of(refutation.failing());
    replay.store.occursCheck.undoTo(start);
    return inOrder(
        refutation.theory() == null
            ? culprits
            : checkedInOrder(culprits.subList(0, culprits.size() - 1), assumed, replay));
  }

  /**
   * A failure may rest on a variable that had moved out to another level. The conflict then names
   * the equation that moved it. If none did, as after {@code keepMonomorphic}, its level is taken
   * as given.
   */
  private Replay<O> firstReplay() {
    Causes<O> causes = Causes.of(refutation);
    boolean isPlain = causes.moves.isEmpty() || refutation.mismatch().kind() == Failure.Kind.ESCAPE;
    return isPlain ? new Replay<>(refutation, causes.requests, List.of()) : widestReplay();
  }

  /** Reads ever more of the history, newest first, until it has what moved the variables. */
  private Replay<O> widestReplay() {
    for (long read = FIRST_READ; ; read *= 4) {
      int from = (int) Math.max(0, refutation.earlierCount() - read);
      Causes<O> all = Causes.withHistoryFrom(from, refutation);
      Replay<O> replay = new Replay<>(refutation, all.requests, List.of());
      if (replay.failsOnlyAtTheEnd(byTime(replay.candidates))) {
        return replay;
      } else if (from == 0) {
        return new Replay<>(refutation, all.requests, all.moves);
      }
    }
  }

  private static boolean isAssumption(Request<?> request) {
    return request.equation().isAssumption();
  }

  /**
   * Halving takes the order of equations not to matter, but an error type makes it matter: an
   * equation that only kept a variable from being bound may be needed too. So the answer is tried
   * in the caller's order, widened if it must be, and thinned out in that order.
   */
  private List<Request<O>> checkedInOrder(
      List<Request<O>> culprits, List<Request<O>> assumed, Replay<O> narrow) {
    List<Request<O>> needed =
        Thinning.of(
            assumed, some -> narrow.failsOnlyAtTheEnd(byTime(Iterables.concat(some, culprits))));
    List<Request<O>> before = byTime(Iterables.concat(needed, culprits));
    Replay<O> replay = narrow;
    if (!replay.failsOnlyAtTheEnd(before)) {
      Causes<O> touched = Causes.withAllThatTheyTouch(refutation);
      replay =
          touched.moves.isEmpty()
              ? new Replay<>(refutation, touched.requests, List.of())
              : widestReplay();
      before = byTime(replay.candidates);
    }
    List<Request<O>> found = Thinning.of(before, replay::failsOnlyAtTheEnd);
    List<Request<O>> kept =
        new ArrayList<>(
            replay.equalities.isEmpty()
                ? found
                : new NeededEqualities<>(refutation, replay).addTo(found));
    kept.add(refutation.failing());
    return kept;
  }

  static <O> List<Request<O>> byTime(Iterable<Request<O>> requests) {
    return ImmutableList.sortedCopyOf(Comparator.comparingLong(Request::time), requests);
  }

  /** Adds {@code subject = head} for each callback whose origin no equation shows. */
  private List<Equation<O>> inOrder(List<Request<O>> culprits) {
    List<Request<O>> all = new ArrayList<>(culprits);
    Set<Object> shown = Sets.newIdentityHashSet();
    culprits.forEach(culprit -> culprit.equation().origin(Object.class).ifPresent(shown::add));
    for (Observation<O> seen : Replay.observationsOf(culprits)) {
      if (seen.woke() != null && shown.add(seen.woke())) {
        Equation<O> known = Equation.of(seen.left(), seen.right()).withOrigin(seen.woke());
        all.add(new Request<>(known, null, seen.time(), null));
      }
    }
    return byTime(all).stream().map(request -> Diagnosis.asWritten(request.equation())).toList();
  }
}
