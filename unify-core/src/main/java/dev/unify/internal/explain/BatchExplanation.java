package dev.unify.internal.explain;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.internal.graph.Descent;
import dev.unify.internal.incremental.Store;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Explains a failure of {@code Unifier} by solving its equations again. */
public final class BatchExplanation<O> extends Explanation<O> {
  private final List<Equation<O>> equations;
  private @Nullable Diagnosis<O> diagnosis;

  /** The equations must never change. */
  public BatchExplanation(List<Equation<O>> equations) {
    this.equations = equations;
  }

  @Override
  public Failure.Kind kind() {
    return diagnosis().kind();
  }

  @Override
  public Equation<O> equation() {
    return requireNonNull(Iterables.getLast(diagnosis().equations()));
  }

  @Override
  Place<O> findPlace() {
    Diagnosis<O> found = diagnosis();
    return new Place<>(
        Descent.fromRoot(found.visit().at()),
        found.visit().left(),
        found.visit().right(),
        found.known(),
        this);
  }

  @Override
  List<Equation<O>> findConflict() {
    List<Equation<O>> upToFailure = diagnosis().equations();
    Store<O> store = Store.forReplay(null);
    int last = upToFailure.size() - 1;
    return new Halving<O, Integer>(store, index -> store.add(upToFailure.get(index), null) == null)
        .minimal(last, () -> Neighbours.ofLast(upToFailure)).stream()
            .sorted()
            .map(upToFailure::get)
            .toList();
  }

  @Override
  Wording<O> findWording() {
    return new Wording<>(Wording.of(kind(), place().left(), place().right(), null), Map.of());
  }

  @Override
  List<O> findEnclosing() {
    return place().operators();
  }

  @Override
  List<?> findReasons() {
    return List.of(Equation.of(place().left(), place().right()));
  }

  private synchronized Diagnosis<O> diagnosis() {
    if (diagnosis == null) {
      diagnosis = Diagnosis.of(equations);
    }
    return diagnosis;
  }
}
