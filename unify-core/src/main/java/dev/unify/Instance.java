package dev.unify;

import dev.unify.internal.incremental.scheme.Quantified;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One use of a polymorphic name, from {@link Solver#instantiate(Scheme, Object)} or {@link
 * Solver#instantiateRigid}. A checker needs its {@link #outcome} and its {@link #term}. A code
 * generator also needs the types and the dictionaries that this use passes, so keep the instance in
 * your tree.
 *
 * <pre>{@code
 * Term<String> type = TermParser.term("fn(A, A)");
 * Solver<String> solver = new Solver<>();
 * Instance<String> use = solver.instantiate(Scheme.of(type.variables(), type), "id");
 * System.out.println(use.outcome()); // prints success
 * System.out.println(solver.unify(use.term(), TermParser.term("fn(int, R)"))); // prints success
 * System.out.println(solver.resolveAll(use.typeArguments())); // prints [int]
 * }</pre>
 *
 * <p>The terms hold variables that later equations bind, so resolve them once checking is done.
 *
 * @param <O> the type of operators
 */
public final class Instance<O> {
  private final Quantified.Copy<O> copy;
  private final Outcome<O> outcome;

  Instance(Quantified.Copy<O> copy, Outcome<O> outcome) {
    this.copy = copy;
    this.outcome = outcome;
  }

  /**
   * Returns the type of this use: the scheme's body, with new variables for the quantified ones.
   */
  public Term<O> term() {
    return copy.body();
  }

  /**
   * Returns the new variable for each of {@link Scheme#variables()}, in that order. Resolved, they
   * are the types at which the name is used.
   */
  public List<Term<O>> typeArguments() {
    return copy.typeArguments();
  }

  /**
   * Returns this use's copy of each of {@link Scheme#constraints()}, in that order. The use passes
   * one dictionary for each, which {@link dev.unify.theory.Classes#evidence} finds.
   */
  public List<Term<O>> constraints() {
    return IntStream.range(0, copy.scheme().constraints().size())
        .mapToObj(copy::constraint)
        .toList();
  }

  /**
   * Returns whether the scheme's constraints could be added. <b>Always check this.</b> If a
   * constraint fails at once, none of them is added, and no later call will report it.
   */
  public Outcome<O> outcome() {
    return outcome;
  }
}
