package dev.unify.testing;

import dev.unify.Substitution;
import dev.unify.Term;
import java.util.List;
import java.util.function.ToIntFunction;
import net.jqwik.api.Arbitrary;

/**
 * Makes random terms and problems over your own operators, for jqwik's property tests. Each problem
 * comes with its answer, so {@link Laws} can check a unifier against it.
 *
 * <pre>{@code
 * List<String> operators = List.of("int", "bool", "pair", "fn");
 * Generators<String> generators =
 *     Generators.of(operators, op -> op.equals("pair") || op.equals("fn") ? 2 : 0);
 * Problem.Solvable<String> problem = generators.solvableProblems().sample();
 * System.out.println(problem.unifier().unifies(problem.equations())); // prints true
 * }</pre>
 *
 * <p>When a property fails, jqwik shrinks the value towards fewer equations, smaller terms and
 * earlier operators. A problem keeps its verdict as it shrinks. Variables are named {@code A} to
 * {@code D}, and {@code X1}, {@code X2} and so on.
 *
 * <p>This class needs jqwik's jar, even if another framework runs your test.
 *
 * @param <O> the type of operators
 */
public final class Generators<O> {
  private final Operators<O> operators;

  private Generators(Operators<O> operators) {
    this.operators = operators;
  }

  /**
   * Returns generators over these operators. List the simplest first, since a value shrinks towards
   * those.
   *
   * <p>Include two constants, and two operators with one arity. Otherwise no problem can expose a
   * unifier that compares only arities.
   *
   * @throws IllegalArgumentException unless there are two different operators, one of which takes
   *     arguments: no clash or cycle can be built from less
   */
  public static <O> Generators<O> of(List<O> operators, ToIntFunction<? super O> arity) {
    return new Generators<>(Operators.of(operators, arity));
  }

  /**
   * Returns generators that also give each operator one argument more and one fewer. Use this if
   * one operator of your language can have several arities, as a tuple can. Only these generators
   * produce {@code f(A) = f(A, B)}, so only they catch a unifier that forgets to compare arities.
   *
   * <p>The terms ignore the arities that you gave to {@link #of}, so the code under test must
   * accept any.
   */
  public Generators<O> withMixedArities() {
    return new Generators<>(operators.withMixedArities());
  }

  /** Returns small terms, up to four operators deep. */
  public Arbitrary<Term<O>> terms() {
    return Choices.arbitrary(choices -> new TermBuilder<>(operators, choices).small());
  }

  /**
   * Returns terms that use one node in many places, up to 60 operators deep. Most of them are far
   * too large to walk as trees, so they expose code that does.
   */
  public Arbitrary<Term<O>> sharedTerms() {
    return Choices.arbitrary(
        choices -> new TermBuilder<>(operators, choices).shared(Long.MAX_VALUE));
  }

  /**
   * Returns substitutions on the variables that {@link #terms()} uses. Some are idempotent, and
   * some are not.
   */
  public Arbitrary<Substitution<O>> substitutions() {
    return Choices.arbitrary(choices -> new TermBuilder<>(operators, choices).substitution());
  }

  /**
   * Returns small problems that have a solution. Each is built from a known unifier, and comes with
   * it.
   */
  public Arbitrary<Problem.Solvable<O>> solvableProblems() {
    return Choices.arbitrary(choices -> small(choices).solvable());
  }

  /**
   * Returns small problems without a solution, because two different operators meet. They may meet
   * directly, or through a chain of variables.
   */
  public Arbitrary<Problem.Unsolvable<O>> clashingProblems() {
    return Choices.arbitrary(choices -> small(choices).clashing());
  }

  /**
   * Returns small problems that only infinite terms would solve. They expose a missing or faulty
   * occurs check.
   */
  public Arbitrary<Problem.Unsolvable<O>> cyclicProblems() {
    return Choices.arbitrary(choices -> small(choices).cyclic());
  }

  /**
   * Returns a mixture of small problems, and is the generator to start with. Half are solvable, a
   * quarter clash, and a quarter are cyclic.
   */
  public Arbitrary<Problem<O>> problems() {
    return Choices.arbitrary(choices -> small(choices).any());
  }

  /**
   * Returns the same mixture as {@link #problems()}, over terms that share their parts. Each term
   * has up to a few thousand nodes when written out. So a unifier that walks them as trees is slow
   * on them, but finishes.
   */
  public Arbitrary<Problem<O>> sharedProblems() {
    return Choices.arbitrary(choices -> new ProblemBuilder<>(operators, choices, true).any());
  }

  private ProblemBuilder<O> small(Choices choices) {
    return new ProblemBuilder<>(operators, choices, false);
  }
}
