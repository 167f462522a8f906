package dev.unify.internal.explain;

import dev.unify.Equation;
import dev.unify.Failure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@code Failure} answers from. Thread-safe; each answer is computed once. */
public abstract class Explanation<O> {
  private @Nullable Place<O> place;
  private @Nullable List<Equation<O>> conflict;
  private @Nullable List<?> reasons;
  private @Nullable Wording<O> wording;
  private @Nullable List<O> enclosing;

  public abstract Failure.Kind kind();

  public abstract Equation<O> equation();

  abstract Place<O> findPlace();

  abstract List<Equation<O>> findConflict();

  abstract Wording<O> findWording();

  abstract List<O> findEnclosing();

  abstract List<?> findReasons();

  public final synchronized List<?> reasons() {
    if (reasons == null) {
      reasons = findReasons();
      noteAnswer();
    }
    return reasons;
  }

  public final synchronized Place<O> place() {
    if (place == null) {
      place = findPlace();
      noteAnswer();
    }
    return place;
  }

  public final synchronized List<Equation<O>> conflict() {
    if (conflict == null) {
      conflict = findConflict();
      noteAnswer();
    }
    return conflict;
  }

  public final synchronized Wording<O> wording() {
    if (wording == null) {
      wording = findWording();
      noteAnswer();
    }
    return wording;
  }

  public final synchronized List<O> enclosing() {
    if (enclosing == null) {
      enclosing = findEnclosing();
      noteAnswer();
    }
    return enclosing;
  }

  private void noteAnswer() {
    if (place != null
        && conflict != null
        && reasons != null
        && wording != null
        && enclosing != null) {
      letGo();
    }
  }

  /** Called once every answer is known, so that a failure which is kept need keep no history. */
  void letGo() {}
}
