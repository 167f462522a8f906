package dev.unify.internal.explain;

import com.google.common.collect.Sets;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.internal.graph.Descent;
import dev.unify.internal.incremental.Assumption;
import dev.unify.internal.incremental.Look;
import dev.unify.internal.incremental.Mismatch;
import dev.unify.internal.incremental.Refutation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Explains a solver's failure from what it can reach, without solving the history again. */
public final class SolverExplanation<O> extends Explanation<O> {
  private final Refutation<O> refutation;

  public SolverExplanation(Refutation<O> refutation) {
    this.refutation = refutation;
  }

  @Override
  public Failure.Kind kind() {
    return refutation.mismatch().kind();
  }

  @Override
  public Equation<O> equation() {
    return refutation.failing().equation;
  }

  @Override
  Place<O> findPlace() {
    Mismatch<O> mismatch = refutation.mismatch();
    return new Place<>(
        Descent.fromRoot(mismatch.at()),
        mismatch.left(),
        mismatch.right(),
        refutation.shown().resolution(),
        this);
  }

  @Override
  public Wording<O> wording() {
    String reason = refutation.reason();
    return reason != null
        ? new Wording<>(List.of(), texts -> reason)
        : Wording.of(kind(), place().left(), place().right(), refutation.mismatch().escaping());
  }

  @Override
  List<Equation<O>> findConflict() {
    List<Assumption<O>> causes = Causes.of(refutation);
    Replay<O> replay = new Replay<>(refutation, causes);
    return inOrder(
        new Halving<O, Assumption<O>>(replay.store, replay::holds)
            .minimal(refutation.failing(), () -> causes));
  }

  /** Adds {@code subject = head} for each callback whose origin no equation shows. */
  private List<Equation<O>> inOrder(List<Assumption<O>> culprits) {
    List<Assumption<O>> all = new ArrayList<>(culprits);
    Set<Object> shown = Sets.newIdentityHashSet();
    culprits.forEach(culprit -> culprit.equation.origin(Object.class).ifPresent(shown::add));
    Set<Look<O>> visited = Sets.newIdentityHashSet();
    for (Assumption<O> culprit : culprits) {
      for (Look<O> look = culprit.grounds; look != null && visited.add(look); look = look.earlier) {
        if (look.woke != null && shown.add(look.woke)) {
          all.add(
              new Assumption<>(
                  Equation.of(look.left, look.right).withOrigin(look.woke), null, look.time));
        }
      }
    }
    all.sort(Comparator.comparingLong(assumption -> assumption.time));
    return all.stream().map(assumption -> assumption.equation).toList();
  }
}
