package dev.unify.testing;

import dev.unify.Substitution;
import dev.unify.Term;
import java.util.List;
import java.util.function.ToIntFunction;
import net.jqwik.api.Arbitrary;

/**
 * jqwik generators over a caller's operators. Every value shrinks towards fewer equations, smaller
 * terms and earlier operators, and a problem keeps its verdict as it shrinks. Variables are named
 * {@code A} to {@code D}, and {@code X1}, {@code X2} and so on.
 *
 * @param <O> the type of operators
 */
public final class Generators<O> {
  private final Operators<O> operators;

  private Generators(Operators<O> operators) {
    this.operators = operators;
  }

  /**
   * Returns generators over these operators. List the simplest first.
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

  /** Returns terms up to four operators deep. */
  public Arbitrary<Term<O>> terms() {
    return Choices.arbitrary(choices -> new TermBuilder<>(operators, choices).small());
  }

  /** Returns graphs up to 60 operators deep, most of them far too large to walk as trees. */
  public Arbitrary<Term<O>> sharedTerms() {
    return Choices.arbitrary(
        choices -> new TermBuilder<>(operators, choices).shared(Long.MAX_VALUE));
  }

  /** Returns substitutions on the variables of {@link #terms()}, idempotent or not. */
  public Arbitrary<Substitution<O>> substitutions() {
    return Choices.arbitrary(choices -> new TermBuilder<>(operators, choices).substitution());
  }

  /** Returns small problems built from a known unifier. */
  public Arbitrary<Problem.Solvable<O>> solvableProblems() {
    return Choices.arbitrary(choices -> small(choices).solvable());
  }

  /** Returns small problems in which two operators meet, directly or through aliases. */
  public Arbitrary<Problem.Unsolvable<O>> clashingProblems() {
    return Choices.arbitrary(choices -> small(choices).clashing());
  }

  /** Returns small problems that only infinite terms solve. */
  public Arbitrary<Problem.Unsolvable<O>> cyclicProblems() {
    return Choices.arbitrary(choices -> small(choices).cyclic());
  }

  /** Returns small problems: half solvable, a quarter clashing and a quarter cyclic. */
  public Arbitrary<Problem<O>> problems() {
    return Choices.arbitrary(choices -> small(choices).any());
  }

  /**
   * Returns problems in the same shares over shared terms, of up to a few thousand nodes each when
   * written out. A unifier that walks them as trees is slow on them, but finishes.
   */
  public Arbitrary<Problem<O>> sharedProblems() {
    return Choices.arbitrary(choices -> new ProblemBuilder<>(operators, choices, true).any());
  }

  private ProblemBuilder<O> small(Choices choices) {
    return new ProblemBuilder<>(operators, choices, false);
  }
}
