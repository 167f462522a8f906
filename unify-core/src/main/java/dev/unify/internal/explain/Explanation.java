package dev.unify.internal.explain;

import dev.unify.Equation;
import dev.unify.Failure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@code Failure} answers from. Thread-safe; the costly parts are computed once. */
public abstract class Explanation<O> {
  private @Nullable Place<O> place;
  private @Nullable List<Equation<O>> conflict;
  private @Nullable List<?> reasons;

  public abstract Failure.Kind kind();

  public abstract Equation<O> equation();

  abstract Place<O> findPlace();

  abstract List<Equation<O>> findConflict();

  public abstract Wording<O> wording();

  public abstract List<O> enclosing();

  abstract List<?> findReasons();

  public final synchronized List<?> reasons() {
    if (reasons == null) {
      reasons = findReasons();
    }
    return reasons;
  }

  public final synchronized Place<O> place() {
    if (place == null) {
      place = findPlace();
    }
    return place;
  }

  public final synchronized List<Equation<O>> conflict() {
    if (conflict == null) {
      conflict = findConflict();
    }
    return conflict;
  }
}
