package dev.unify;

import dev.unify.internal.explain.Explanation;
import dev.unify.internal.explain.Wording;
import dev.unify.internal.graph.Origin;
import java.util.List;
import java.util.Optional;

/**
 * Says why equations have no solution, so that you can write an error message. Get one from {@link
 * Outcome#failure} or {@link Result.NoSolution}.
 *
 * <pre>{@code
 * Solver<String> solver = new Solver<>();
 * Failure<String> failure =
 *     solver.unifyAll(TermParser.equations("X = int, Y = a, list(X) = list(text)")).failure();
 * System.out.println(failure.message()); // prints cannot unify int with text
 * System.out.println(failure.wholeLeft()); // prints list(int)
 * System.out.println(failure.conflict()); // prints [X = int, list(X) = list(text)]
 * }</pre>
 *
 * <p>Use {@link #left} and {@link #right} for "expected X, got Y", and {@link #conflict} for the
 * places to point at.
 *
 * <p>A failure is immutable and thread-safe. It stays valid whatever happens later to the solver,
 * or to the collection of equations that it came from.
 *
 * <p>Making a failure costs next to nothing, since each answer is worked out when you first ask for
 * it. A failure of {@link Unifier} then solves the equations again, in near-linear time. A failure
 * of a {@link Solver} looks only at the equations that it can reach, and at the bindings of its
 * time that were since rolled back. It keeps that solver's history alive until you have asked for
 * each of its answers.
 *
 * @param <O> the type of operators
 */
public final class Failure<O> {
  /** The ways in which unification fails. */
  public enum Kind {
    /**
     * Two types disagree, as in {@code int = bool}, and not even infinite terms would help. This is
     * also the kind if a rigid variable meets another type, if a callback rejects, or if a theory
     * refuses.
     */
    CLASH,
    /**
     * A variable would have to contain itself, as in {@code X = list(X)}. Only an infinite term
     * would do.
     */
    OCCURS,
    /**
     * A rigid variable would become known outside its level, as when a case branch returns its
     * hidden type. Only a {@link Solver} reports this.
     */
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

  /**
   * Returns the way in which the equations fail, counting those up to {@link #equation()}. For a
   * solver's failure, this takes constant time.
   */
  public Kind kind() {
    return explanation.kind();
  }

  /**
   * Returns the equation at which the failure showed: the first one after which there is no
   * solution. Its origin is the main place for your message. For a solver's failure, this takes
   * constant time.
   */
  public Equation<O> equation() {
    return explanation.equation();
  }

  /**
   * Returns the part of the left side that disagrees, with what was known filled in. For {@code
   * list(int) = list(text)}, that is {@code int}. If you always put the expected type on the left,
   * this and {@link #right()} make "expected X, got Y".
   *
   * <p>Unless a constraint or a callback took part, the two parts do not unify on their own. With
   * constraints, there are three cases:
   *
   * <ul>
   *   <li>Your equation woke a constraint, which failed. The two are then a variable and the term
   *       that it was bound to, each on its own side. After {@code require(number(N))}, the
   *       equation {@code list(text) = list(N)} gives {@code text} and {@code N}. If the failure
   *       rests on several bindings, this is the first. {@link #reason} has the constraint.
   *   <li>You required a constraint, and an equation that its theory added failed. A field of the
   *       wrong type is one example. The two are then the parts of that equation.
   *   <li>You required a constraint, and it or one of its premises was refused. Both are then the
   *       constraint that you required.
   * </ul>
   *
   * <p>If your equation woke a {@linkplain Solver#waitingEquations waiting equation} that failed,
   * the two are parts of that waiting equation.
   */
  public Term<O> left() {
    return explanation.place().left();
  }

  /**
   * Returns the part of the right side that disagrees. For {@code list(int) = list(text)}, that is
   * {@code text}. See {@link #left()} for the rules.
   */
  public Term<O> right() {
    return explanation.place().right();
  }

  /**
   * Returns the whole left side of {@link #equation()}, as it stood when it failed. Use it to show
   * the context of a mismatch: {@link #path()} leads from this term to {@link #left()}.
   *
   * <p>If a woken constraint failed, the side is as it stood before the binding that {@code left()}
   * shows. If a theory's equation for a required constraint failed, or a waiting equation did, this
   * is the left side of that equation. The call is near-linear in the side's distinct nodes.
   */
  public Term<O> wholeLeft() {
    return explanation.place().whole().left();
  }

  /**
   * Returns the whole right side of {@link #equation()}, as it stood when it failed. See {@link
   * #wholeLeft()} for the rules.
   */
  public Term<O> wholeRight() {
    return explanation.place().whole().right();
  }

  /**
   * Returns the way from the two whole sides down to {@link #left()} and {@link #right()}, as
   * argument indexes from 0. For {@code pair(a, int) = pair(a, text)}, that is {@code [1]}. Pass it
   * to {@link TermPrinter#printMarked} to highlight the parts. At a bound variable, the path goes
   * on in the variable's value.
   *
   * <p>Under a theory, the two sides may not have the fault at the same place. That happens at an
   * alias, and at rows in different orders. The path stops there, and {@code left()} and {@code
   * right()} are the terms at which it stops.
   */
  public List<Integer> path() {
    return explanation.place().path();
  }

  /**
   * Returns the operators above the fault, from the outside in, for a message such as "in the field
   * y, in a list".
   *
   * <p>Unlike {@link #path()}, this goes on through aliases, which count as expanded, and through
   * rows in different orders. A field counts as its label. The other fields that were passed on the
   * way do not count. If a constraint failed, the list starts at that constraint.
   */
  public List<O> enclosing() {
    return explanation.enclosing();
  }

  /**
   * Returns what the message says as data, so that you can word it yourself. Ask for the class that
   * you expect, as in {@code failure.reason(NoInstance.class)}. The answer is empty if the reason
   * is of another class.
   *
   * <ul>
   *   <li>If a theory refused, the reason is the object that it gave to {@code refuse}, such as a
   *       {@link dev.unify.theory.MissingField} or a {@link dev.unify.theory.NoInstance}.
   *   <li>If an equality could not be assumed because a side had a flexible variable, the reason is
   *       a {@link NotRigid}.
   *   <li>If a callback rejected, the reason is the {@link String} that it gave.
   *   <li>Otherwise the reason is the {@link Equation} between the very parts that disagree. For an
   *       escape, you may also ask for the rigid {@link Var}.
   * </ul>
   *
   * <p>The terms in a reason are resolved.
   */
  public <T> Optional<T> reason(Class<T> type) {
    return explanation.reasons().stream()
        .flatMap(each -> Origin.as(type, each).stream())
        .findFirst();
  }

  /**
   * Returns your own equations and {@linkplain Equation#isConstraint constraints} that cannot hold
   * together. Their origins are the places to show in an error message. If line 1 makes {@code x}
   * an {@code int} and line 7 uses it as a function, both lines are listed, and no others.
   *
   * <p>The list is minimal: drop any one member, and the rest have a solution. It is in the order
   * of your calls, and ends with {@link #equation()}. Each member is judged in the scope where it
   * was asked, and with the levels of its variables.
   *
   * <ul>
   *   <li>For {@link Kind#ESCAPE}, the list is the failing equation alone, with whatever led a
   *       callback to add it.
   *   <li>A conflict can include an {@linkplain Equation#isAssumption assumption}. If you assume
   *       {@code element(c, int)} and then require {@code element(c, text)}, both are listed. So is
   *       an assumption without which an earlier member would fail already.
   *   <li>An {@linkplain Solver#assumeEqual equality} is listed if the other members need it in
   *       order to conflict in the same way. That is so if, without it, they would all hold, or an
   *       earlier one would fail already, or one would seem needless. The equations that made the
   *       equality's sides rigid come with it.
   *   <li>An equation that a callback added counts only together with the equations that woke the
   *       callback, or that the callback looked at. So those are listed too. The callback's
   *       equation has the callback's origin, unless you gave it its own. In that case the list
   *       also has {@code subject = head}, with the callback's origin.
   * </ul>
   *
   * <p>For k members among n equations, the first call costs O(n log k) steps of a {@link Solver}.
   * For a solver's failure, n counts only the equations that led to it, and the assumptions that
   * those could see. The failure may rest on a variable that had moved out to another level. Then n
   * also counts the equations since the one that moved the variable, or all equations if none did.
   */
  public List<Equation<O>> conflict() {
    return explanation.conflict();
  }

  /**
   * Returns one line that says what disagrees, such as {@code cannot unify int with text}. Each
   * term is cut off after 1,000 characters.
   */
  public String message() {
    return message(TermPrinter.standard());
  }

  /**
   * Returns {@link #message()} with its types written in your language's notation. If your error
   * shows other types too, use {@link TermPrinter#withVariablesOf}, so that a variable has one name
   * throughout.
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
