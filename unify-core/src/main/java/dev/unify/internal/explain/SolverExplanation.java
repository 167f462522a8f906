package dev.unify.internal.explain;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.incremental.Refutation;
import dev.unify.internal.incremental.cause.Observation;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.equate.Frame;
import dev.unify.internal.incremental.equate.Mismatch;
import dev.unify.internal.incremental.equate.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Explains a solver's failure from what it can reach, without solving the history again. */
public final class SolverExplanation<O> extends Explanation<O> {

  private final Failure.Kind kind;
  private final Equation<O> equation;
  private @Nullable Refutation<O> refutation;

  private SolverExplanation(Refutation<O> refutation) {
    this.kind = refutation.mismatch().kind();
    this.equation = refutation.failing().equation();
    this.refutation = refutation;
  }

  public static <O> Explanation<O> of(Refutation<O> refutation) {
    return new SolverExplanation<>(refutation);
  }

  @Override
  public Failure.Kind kind() {
    return kind;
  }

  @Override
  public Equation<O> equation() {
    return equation;
  }

  private Refutation<O> refutation() {
    return requireNonNull(refutation);
  }

  @Override
  void letGo() {
    refutation = null;
  }

  @Override
  Place<O> findPlace() {
    Rewrite<O> known = refutation().shown().resolution();
    if (refutation().mismatch().inConstraint()) {
      return new Place<>(List.of(), equation().left(), equation().right(), known, this);
    }
    Detours<O> way = new Detours<>(refutation().mismatch(), known);
    return new Place<>(way.steps, way.reached.left(), way.reached.right(), known, this);
  }

  @Override
  Wording<O> findWording() {
    Mismatch<O> mismatch = refutation().mismatch();
    Reason<O> reason = mismatch.reason();
    Rewrite<O> known = refutation().shown().resolution();
    if (reason != null) {
      reason = new Reason<>(reason.terms().stream().map(known::run).toList(), reason.sentence());
    } else {
      reason =
          Wording.of(
              kind(), known.run(mismatch.left()), known.run(mismatch.right()), mismatch.escaping());
      Detours<O> way = new Detours<>(mismatch, known);
      if (!way.isAtFault) {
        reason =
            Wording.within(known.run(way.reached.left()), known.run(way.reached.right()), reason);
      }
    }
    return new Wording<>(Wording.inField(along(Frame::label), reason), known.cycles());
  }

  @Override
  List<O> findEnclosing() {
    return along(Frame::enclosing);
  }

  private List<O> along(Function<Frame<O>, @Nullable O> operator) {
    return Frame.fromRoot(refutation().mismatch().at()).stream()
        .map(operator)
        .filter(Objects::nonNull)
        .toList();
  }

  @Override
  List<?> findReasons() {
    Mismatch<O> mismatch = refutation().mismatch();
    Rewrite<O> known = refutation().shown().resolution();
    Reason<O> refusal = mismatch.reason();
    if (refusal != null) {
      return refusal.data() == null
          ? List.of()
          : List.of(requireNonNull(refusal.data().apply(known::run), "a theory's reason"));
    }
    Equation<O> pair = Equation.of(known.run(mismatch.left()), known.run(mismatch.right()));
    return mismatch.escaping() == null ? List.of(pair) : List.of(pair, mismatch.escaping());
  }

  @Override
  List<Equation<O>> findConflict() {
    Replay<O> replay = firstReplay();
    // Dropping an assumption makes more fail, which halving cannot cope with. So all hold for it.
    List<Request<O>> assumed =
        byTime(Iterables.filter(replay.candidates, SolverExplanation::isAssumption));
    long start = replay.store.bindings.mark();
    List<Request<O>> culprits =
        Iterables.all(assumed, replay::holds)
            ? new Halving<O, Request<O>>(replay.store, replay::holds)
                .minimal(
                    refutation().failing(),
                    () -> replay.candidates.stream().filter(each -> !isAssumption(each)).toList())
            : List.of(refutation().failing());
    replay.store.undoTo(start);
    return inOrder(
        refutation().theory() == null
            ? culprits
            : checkedInOrder(culprits.subList(0, culprits.size() - 1), assumed, replay));
  }

  /**
   * A failure may rest on a variable that had moved out to another level. The conflict then names
   * the equation that moved it. If none did, as after {@code keepMonomorphic}, its level is taken
   * as given.
   */
  private Replay<O> firstReplay() {
    Causes<O> causes = Causes.of(refutation());
    if (causes.moves.isEmpty() || kind() == Failure.Kind.ESCAPE) {
      return new Replay<>(refutation(), causes.requests, List.of());
    }
    return widestReplay();
  }

  private Replay<O> widestReplay() {
    Causes<O> all = Causes.withAllHistory(refutation());
    Replay<O> replay = new Replay<>(refutation(), all.requests, List.of());
    return replay.failsOnlyAtTheEnd(byTime(replay.candidates))
        ? replay
        : new Replay<>(refutation(), all.requests, all.moves);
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
      Causes<O> touched = Causes.withAllThatTheyTouch(refutation());
      replay =
          touched.moves.isEmpty()
              ? new Replay<>(refutation(), touched.requests, List.of())
              : widestReplay();
      before = byTime(replay.candidates);
    }
    List<Request<O>> kept = new ArrayList<>(Thinning.of(before, replay::failsOnlyAtTheEnd));
    kept.add(refutation().failing());
    return kept;
  }

  private static <O> List<Request<O>> byTime(Iterable<Request<O>> requests) {
    return ImmutableList.sortedCopyOf(
        Comparator.comparingLong(request -> request.time()), requests);
  }

  /** Adds {@code subject = head} for each callback whose origin no equation shows. */
  private List<Equation<O>> inOrder(List<Request<O>> culprits) {
    List<Request<O>> all = new ArrayList<>(culprits);
    Set<Object> shown = Sets.newIdentityHashSet();
    culprits.forEach(culprit -> culprit.equation().origin(Object.class).ifPresent(shown::add));
    Set<Observation<O>> visited = Sets.newIdentityHashSet();
    for (Request<O> culprit : culprits) {
      for (Observation<O> observation = culprit.grounds();
          observation != null && visited.add(observation);
          observation = observation.earlier()) {
        if (observation.woke() != null && shown.add(observation.woke())) {
          all.add(
              new Request<>(
                  Equation.of(observation.left(), observation.right())
                      .withOrigin(observation.woke()),
                  null,
                  observation.time(),
                  null));
        }
      }
    }
    return byTime(all).stream().map(request -> request.equation()).toList();
  }
}
