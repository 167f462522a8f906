package dev.unify.internal.explain;

import static java.util.Objects.requireNonNull;

import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.incremental.Refutation;
import dev.unify.internal.incremental.equate.Frame;
import dev.unify.internal.incremental.equate.Mismatch;
import dev.unify.internal.incremental.equate.Reason;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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

  /** The answers that need the history. */
  private enum Part {
    PLACE,
    CONFLICT,
    REASONS,
    WORDING,
    ENCLOSING
  }

  private @Nullable Map<Part, Object> answers;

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
    equation = Diagnosis.asWritten(found.failing().equation());
  }

  private void diagnose() {
    if (equations != null) {
      take(Diagnosis.of(equations));
      equations = null;
    }
  }

  public synchronized Failure.Kind kind() {
    diagnose();
    return requireNonNull(kind);
  }

  public synchronized Equation<O> equation() {
    diagnose();
    return requireNonNull(equation);
  }

  public List<?> reasons() {
    return answer(Part.REASONS, this::findReasons);
  }

  public Place<O> place() {
    return answer(Part.PLACE, found -> new Sides<>(found, this).find());
  }

  public List<Equation<O>> conflict() {
    return answer(Part.CONFLICT, found -> new ConflictSearch<>(found).find());
  }

  public Wording<O> wording() {
    return answer(Part.WORDING, this::findWording);
  }

  public List<O> enclosing() {
    return answer(Part.ENCLOSING, found -> along(found.mismatch(), Frame::enclosing));
  }

  @SuppressWarnings("unchecked") // Each part is asked for in one place.
  private synchronized <T> T answer(Part part, Function<Refutation<O>, T> find) {
    diagnose();
    answers = answers == null ? new EnumMap<>(Part.class) : answers;
    Object answer = answers.computeIfAbsent(part, unused -> find.apply(requireNonNull(refutation)));
    if (answers.size() == Part.values().length) {
      refutation = null; // A failure that is kept need keep no history now.
    }
    return (T) answer;
  }

  private Wording<O> findWording(Refutation<O> found) {
    Mismatch<O> mismatch = found.mismatch();
    Reason<O> reason = mismatch.reason();
    Rewrite<O> known = found.all().resolution(found::isShown);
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
        Wording.inField(along(mismatch, frame -> frame.part().label()), reason), known.cycles());
  }

  private List<O> along(Mismatch<O> mismatch, Function<Frame<O>, @Nullable O> operator) {
    return mismatch.way().stream().map(operator).filter(Objects::nonNull).toList();
  }

  private List<?> findReasons(Refutation<O> found) {
    Mismatch<O> mismatch = found.mismatch();
    Rewrite<O> known = found.all().resolution(found::isShown);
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
