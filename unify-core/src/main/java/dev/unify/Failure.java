package dev.unify;

import dev.unify.internal.explain.Explanation;
import dev.unify.internal.explain.Wording;
import dev.unify.internal.graph.Origin;
import java.util.List;
import java.util.Optional;

/**
 * Why equations have no solution.
 *
 * <p>Making a failure costs next to nothing, and its answers are worked out when first asked for. A
 * failure of {@link Unifier} then solves the equations again, in near-linear time. A {@link
 * Solver}'s looks only at what it can reach, and at the bindings of its time that were since rolled
 * back. It is immutable, thread-safe, and stays valid whatever happens later to the solver or the
 * collection that it came from. A solver's failure keeps that solver's history alive until each of
 * its answers has been asked for.
 *
 * @param <O> the type of operators
 */
public final class Failure<O> {
  /** The ways in which unification fails. */
  public enum Kind {
    /**
     * There is no solution even in infinite terms: two operators differ, a rigid variable meets
     * something else, a waiting callback rejects its operator, or a theory refuses.
     */
    CLASH,
    /** Only an infinite term would do: a variable would have to contain itself. */
    OCCURS,
    /** A rigid variable would leave its level. Only a {@link Solver} reports this. */
    ESCAPE
  }

  private final Explanation<O> explanation;

  Failure(Explanation<O> explanation) {
    this.explanation = explanation;
  }

  /** The equations must never change. */
  static <O> Failure<O> of(List<Equation<O>> equations) {
    return new Failure<>(new Explanation<>(equations));
  }

  /** Returns how the list up to {@link #equation()} fails. Constant time if a solver failed. */
  public Kind kind() {
    return explanation.kind();
  }

  /**
   * Returns the first equation at which the list has no solution. Constant time if a solver failed.
   */
  public Equation<O> equation() {
    return explanation.equation();
  }

  /**
   * Returns the part of the left side that disagrees, with what was known substituted in. If you
   * put the expected type on the left, this and {@link #right()} make "expected X, got Y". Unless a
   * constraint or a callback took part, the two do not unify on their own.
   *
   * <p>With constraints, the two are:
   *
   * <ul>
   *   <li>If the equation woke a constraint that failed, the variable and the term of the first
   *       binding that the failure rests on, each on its own side. After {@code
   *       require(number(N))}, {@code list(text) = list(N)} gives {@code text} and {@code N}.
   *       {@link #reason} has the constraint.
   *   <li>If a required constraint failed in a theory's equation, as a field of the wrong type
   *       does, the parts of that equation.
   *   <li>If a required constraint or one of its premises was refused, that required constraint
   *       twice.
   * </ul>
   *
   * <p>If the equation woke a {@linkplain Solver#waitingEquations waiting one} that failed, the two
   * are parts of that one.
   */
  public Term<O> left() {
    return explanation.place().left();
  }

  /** Returns the part of the right side that disagrees, as {@link #left()} does for the left. */
  public Term<O> right() {
    return explanation.place().right();
  }

  /**
   * Returns the left side of {@link #equation()} as it stood when it failed. {@link #path()} leads
   * from it to {@link #left()}. If a woken constraint failed, it is as it stood before the binding
   * that {@code left()} shows. If a required constraint failed in a theory's equation, or a waiting
   * equation failed, it is a side of that equation. Near-linear in its distinct nodes.
   */
  public Term<O> wholeLeft() {
    return explanation.place().whole().left();
  }

  /** Returns the right side of {@link #equation()}, as {@link #wholeLeft()} does the left. */
  public Term<O> wholeRight() {
    return explanation.place().whole().right();
  }

  /**
   * Returns the argument indexes, from 0, that lead from both whole sides to {@link #left()} and
   * {@link #right()}. At a bound variable the path goes on in its term.
   *
   * <p>Under a theory it stops where the two sides no longer have the fault at the same place, as
   * at an alias or at rows in different orders. {@code left()} and {@code right()} are then the
   * terms at which it stops.
   */
  public List<Integer> path() {
    return explanation.place().path();
  }

  /**
   * Returns the operators from the whole sides down to the fault. Unlike {@link #path()}, it goes
   * on through aliases, as expanded, and through rows in different orders. A field counts as its
   * label, and the fields that were passed on the way do not. If a constraint failed, it starts
   * there.
   */
  public List<O> enclosing() {
    return explanation.enclosing();
  }

  /**
   * Returns what the message says as data, if that is of this type. Its terms are resolved.
   *
   * <ul>
   *   <li>If a theory refused, it is what that gave to {@code refuse}, such as a {@link
   *       dev.unify.theory.MissingField} or a {@link dev.unify.theory.NoInstance}.
   *   <li>If an equality could not be assumed because a side had a flexible variable, it is a
   *       {@link NotRigid}.
   *   <li>If a callback rejected, it is the {@link String} that it gave.
   *   <li>Otherwise it is the {@link Equation} between the very parts that disagree. For an escape,
   *       it is also the rigid {@link Var}.
   * </ul>
   */
  public <T> Optional<T> reason(Class<T> type) {
    return explanation.reasons().stream()
        .flatMap(each -> Origin.as(type, each).stream())
        .findFirst();
  }

  /**
   * Returns a minimal list of the caller's own equations and {@linkplain Equation#isConstraint
   * constraints} that cannot hold together: drop any one and the rest have a solution. Each is
   * judged where it was asked, and with the levels of its variables. A conflict can include an
   * {@linkplain Equation#isAssumption assumption}: if you assume {@code element(c, int)} and then
   * require {@code element(c, text)}, both are listed. So is one without which an earlier member
   * would fail already. It is in the caller's order and ends with {@link #equation()}. For {@link
   * Kind#ESCAPE} it is that equation alone, with what led a callback to add it.
   *
   * <p>An {@linkplain Solver#assumeEqual equality} is listed if the other members need it to
   * conflict in the same way: without it they would hold, an earlier one would fail already, or one
   * would seem needless. The equations that made its sides rigid come with it.
   *
   * <p>A callback's equation counts only together with the equations that woke the callback or that
   * it looked at, so those are in the list too. It has the callback's origin unless it has its own;
   * then the list also has {@code subject = head} with the callback's.
   *
   * <p>For k culprits among n equations, the first call costs O(n log k) steps of a {@link Solver}.
   * For a solver's failure, n counts only the equations that led to it, and the assumptions that
   * those could see. If the failure rests on a variable that had moved out to another level, n also
   * counts the equations since the one that moved it, or all of them if none did.
   */
  public List<Equation<O>> conflict() {
    return explanation.conflict();
  }

  /** Returns one line that says what disagrees. Each term is cut off after 1,000 characters. */
  public String message() {
    return message(TermPrinter.standard());
  }

  /**
   * Returns {@link #message()} in the caller's notation. To name its variables as in other terms,
   * use {@link TermPrinter#withVariablesOf}.
   */
  public String message(TermPrinter<O> printer) {
    Wording<O> wording = explanation.wording();
    TermPrinter.Text text = printer.withCycles(wording.cycles()).printAll(wording.reason().terms());
    return wording.reason().sentence().apply(text.terms()) + text.whereClause();
  }

  /** Returns the kind and the message. */
  @Override
  public String toString() {
    return kind() + ": " + message();
  }
}
