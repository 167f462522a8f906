package dev.unify;

import com.google.common.collect.ImmutableList;
import dev.unify.internal.explain.Diagnosis;
import dev.unify.internal.graph.Chain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why equations have no solution.
 *
 * <p>Making a failure costs next to nothing. The first question asked of it solves the equations
 * again, in near-linear time, and the answers are kept. It is immutable, thread-safe, and stays
 * valid whatever happens later to the solver or the collection that it came from.
 *
 * @param <O> the type of operators
 */
public final class Failure<O> {
  /** The ways in which unification fails. */
  public enum Kind {
    /**
     * There is no solution even in infinite terms: two operators differ, a rigid variable meets
     * something else, or a waiting callback rejects its operator.
     */
    CLASH,
    /** Only an infinite term would do: a variable would have to contain itself. */
    OCCURS,
    /** A rigid variable would leave its level. Only a {@link Solver} reports this. */
    ESCAPE
  }

  /** Binding {@code route} would let {@code rigid} out of its level. */
  record Escape<O>(Var<O> rigid, Var<O> route) {}

  /** What a solver knows at once, and what solving again could not tell. */
  record Verdict<O>(Kind kind, @Nullable Escape<O> escape, @Nullable String reason) {}

  private final Iterable<Equation<O>> equations;
  private final @Nullable Verdict<O> verdict;

  // Threads may race to fill these, but each computes an equal, immutable value.
  private @Nullable Diagnosis<O> diagnosis;
  private @Nullable List<Equation<O>> conflict;

  /** The equations must never change. */
  Failure(Iterable<Equation<O>> equations, @Nullable Verdict<O> verdict) {
    this.equations = equations;
    this.verdict = verdict;
  }

  static <O> Failure<O> of(List<Equation<O>> equations) {
    return new Failure<>(equations, null);
  }

  /** Returns how the list up to {@link #equation()} fails. Constant time if a solver failed. */
  public Kind kind() {
    return verdict != null ? verdict.kind() : diagnosis().kind();
  }

  /**
   * Returns the first equation at which the list has no solution. Constant time if a solver failed.
   */
  public Equation<O> equation() {
    return equations instanceof Chain<Equation<O>> history
        ? history.last()
        : diagnosis().equation();
  }

  /** Returns the part of the left side that disagrees, with what was known substituted in. */
  public Term<O> left() {
    return diagnosis().left();
  }

  /** Returns the part of the right side that disagrees, with what was known substituted in. */
  public Term<O> right() {
    return diagnosis().right();
  }

  /**
   * Returns the argument indexes, from 0, that lead from both sides of {@link #equation()} to
   * {@link #left()} and {@link #right()}. At a bound variable the path goes on in its term.
   */
  public List<Integer> path() {
    return diagnosis().path();
  }

  /**
   * Returns a minimal list of the caller's own equations that cannot hold together: drop any one
   * and the rest have a solution. It is in the caller's order and ends with {@link #equation()}.
   * For {@link Kind#ESCAPE} it is that equation alone.
   *
   * <p>For k culprits among n equations, the first call costs O(n log k) steps of a {@link Solver}.
   */
  public List<Equation<O>> conflict() {
    List<Equation<O>> result = conflict;
    if (result == null) {
      result = escape() != null ? List.of(equation()) : Conflicts.minimal(upToFailure());
      conflict = result;
    }
    return result;
  }

  /** Returns one line that says what disagrees. Each term is cut off after 1,000 characters. */
  public String message() {
    return message(TermPrinter.standard());
  }

  /** Returns {@link #message()} in the caller's notation. */
  public String message(TermPrinter<O> printer) {
    if (verdict != null && verdict.reason() != null) {
      return verdict.reason();
    }
    Escape<O> escape = escape();
    // Under the occurs check and an escape, one side is the variable being bound.
    boolean swap = kind() != Kind.CLASH && !(left() instanceof Var<O> bound && !bound.isRigid());
    List<Term<O>> terms = swap ? List.of(right(), left()) : List.of(left(), right());
    if (escape != null) {
      terms = List.of(terms.get(0), terms.get(1), escape.rigid());
    }
    String template =
        switch (kind()) {
          case CLASH -> "cannot unify %s with %s";
          case OCCURS -> "%s occurs in %s, so it would have to contain itself";
          case ESCAPE -> "binding %s to %s would let the rigid variable %s escape its scope";
        };
    TermPrinter.Text text = printer.printAll(terms);
    return template.formatted(text.terms().toArray()) + text.whereClause();
  }

  /** Returns the kind and the message. */
  @Override
  public String toString() {
    return kind() + ": " + message();
  }

  private List<Equation<O>> upToFailure() {
    return verdict != null ? ImmutableList.copyOf(equations) : diagnosis().equations();
  }

  private @Nullable Escape<O> escape() {
    return verdict == null ? null : verdict.escape();
  }

  private Diagnosis<O> diagnosis() {
    Diagnosis<O> result = diagnosis;
    if (result == null) {
      Escape<O> escape = escape();
      result =
          Diagnosis.of(ImmutableList.copyOf(equations), escape == null ? null : escape.route());
      diagnosis = result;
    }
    return result;
  }
}
