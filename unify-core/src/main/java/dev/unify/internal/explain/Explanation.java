package dev.unify.internal.explain;

import static java.util.Objects.requireNonNull;

import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.incremental.Refutation;
import dev.unify.internal.incremental.equate.Frame;
import dev.unify.internal.incremental.equate.Mismatch;
import dev.unify.internal.incremental.equate.Reason;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a {@code Failure} answers from. Thread-safe; each answer is computed once. */
public final class Explanation<O> {
  /** For a failure of {@code Unifier}, what the refutation is made from when it is first needed. */
  private @Nullable List<Equation<O>> equations;

  private @Nullable Refutation<O> refutation;
  private Failure.@Nullable Kind kind;
  private @Nullable Equation<O> equation;

  private @Nullable Place<O> place;
  private @Nullable List<Equation<O>> conflict;
  private @Nullable List<?> reasons;
  private @Nullable Wording<O> wording;
  private @Nullable List<O> enclosing;

  /** The equations have no solution, and must never change. */
  public Explanation(List<Equation<O>> equations) {
    this.equations = equations;
  }

  public Explanation(Refutation<O> refutation) {
    take(refutation);
  }

  private synchronized void take(Refutation<O> found) {
    refutation = found;
    kind = found.mismatch().kind();
    equation = found.failing().equation();
  }

  private void diagnose() {
    if (equations != null) {
      take(Diagnosis.of(equations));
      equations = null;
    }
  }

  private Refutation<O> refutation() {
    diagnose();
    return requireNonNull(refutation);
  }

  public synchronized Failure.Kind kind() {
    diagnose();
    return requireNonNull(kind);
  }

  public synchronized Equation<O> equation() {
    diagnose();
    return requireNonNull(equation);
  }

  public synchronized List<?> reasons() {
    if (reasons == null) {
      reasons = findReasons();
      noteAnswer();
    }
    return reasons;
  }

  public synchronized Place<O> place() {
    if (place == null) {
      place = new Sides<>(refutation(), this).find();
      noteAnswer();
    }
    return place;
  }

  public synchronized List<Equation<O>> conflict() {
    if (conflict == null) {
      conflict = new ConflictSearch<>(refutation()).find();
      noteAnswer();
    }
    return conflict;
  }

  public synchronized Wording<O> wording() {
    if (wording == null) {
      wording = findWording();
      noteAnswer();
    }
    return wording;
  }

  public synchronized List<O> enclosing() {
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
      refutation = null; // A failure that is kept need keep no history now.
    }
  }

  private Wording<O> findWording() {
    Mismatch<O> mismatch = refutation().mismatch();
    Reason<O> reason = mismatch.reason();
    Rewrite<O> known = refutation().all().resolution(refutation()::isShown);
    if (reason != null) {
      reason = new Reason<>(reason.terms().stream().map(known::run).toList(), reason.sentence());
    } else {
      reason =
          Wording.of(
              kind(), known.run(mismatch.left()), known.run(mismatch.right()), mismatch.escaping());
      Detours<O> way = new Detours<>(mismatch, known);
      if (!way.isAtFault && !mismatch.inConstraint()) {
        reason =
            Wording.within(known.run(way.reached.left()), known.run(way.reached.right()), reason);
      }
    }
    return new Wording<>(
        Wording.inField(along(frame -> frame.part().label()), reason), known.cycles());
  }

  private List<O> findEnclosing() {
    return along(Frame::enclosing);
  }

  private List<O> along(Function<Frame<O>, @Nullable O> operator) {
    return refutation().mismatch().way().stream().map(operator).filter(Objects::nonNull).toList();
  }

  private List<?> findReasons() {
    Mismatch<O> mismatch = refutation().mismatch();
    Rewrite<O> known = refutation().all().resolution(refutation()::isShown);
    Reason<O> refusal = mismatch.reason();
    if (refusal != null) {
      return refusal.data() == null
          ? List.of()
          : List.of(requireNonNull(refusal.data().apply(known::run), "a theory's reason"));
    }
    Equation<O> pair = Equation.of(known.run(mismatch.left()), known.run(mismatch.right()));
    return mismatch.escaping() == null ? List.of(pair) : List.of(pair, mismatch.escaping());
  }
}
