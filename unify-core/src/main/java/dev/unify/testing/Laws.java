package dev.unify.testing;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.Equation;
import dev.unify.Result;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.match.Matching;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Checks that a unifier's answers are right. Use it on a unifier of your own, or on your code
 * around ours, with problems from {@link Generators}.
 *
 * <pre>{@code
 * Laws<String> laws = Laws.of(equations -> Optional.empty()); // It never finds a solution.
 * try {
 *   laws.checkAll(new Problem.Solvable<>(TermParser.equations("a = a"), Substitution.empty()));
 * } catch (AssertionError broken) {
 *   System.out.println(broken.getMessage());
 *   // prints completeness is broken: [a = a] gave no solution
 * }
 * }</pre>
 *
 * <p>A check that fails throws an {@link AssertionError} that names the law, the equations and the
 * answer.
 *
 * <p>An answer must be resolved. A <i>triangular</i> table of bindings such as {@code {X = f(Y), Y
 * = a}} breaks the laws, since a {@link Substitution} is applied only once. The message then says
 * how to resolve the table.
 *
 * <p>Each law calls the unifier at most once. Apart from that call, its check is near-linear in the
 * distinct nodes.
 *
 * @param <O> the type of operators
 */
public final class Laws<O> {
  private final Function<List<Equation<O>>, Optional<Substitution<O>>> unifier;

  private Laws(Function<List<Equation<O>>, Optional<Substitution<O>>> unifier) {
    this.unifier = requireNonNull(unifier, "unifier");
  }

  /**
   * Returns the checks for one unifier. Your function gets a list of equations, and returns their
   * solution, or empty if there is none.
   */
  public static <O> Laws<O> of(Function<List<Equation<O>>, Optional<Substitution<O>>> unifier) {
    return new Laws<>(unifier);
  }

  /** Checks every law on one problem. Call this from your property. */
  public void checkAll(Problem<O> problem) {
    checkSoundness(problem);
    checkCompleteness(problem);
    checkIdempotence(problem);
    checkNoVariableInvented(problem);
    checkMostGeneral(problem);
  }

  /**
   * Checks that an answer is a solution: it makes the two sides of each equation equal. Any answer
   * to a problem without a solution breaks this law.
   */
  public void checkSoundness(Problem<O> problem) {
    check("soundness", problem, answer -> answer.unifies(problem.equations()));
  }

  /** Checks that the unifier does not refuse a problem that has a solution. */
  public void checkCompleteness(Problem<O> problem) {
    if (problem instanceof Problem.Solvable<O> && unifier.apply(problem.equations()).isEmpty()) {
      throw broken("completeness", problem, "no solution");
    }
  }

  /**
   * Checks that an answer decides no more than it must. For {@code X = Y}, the answer {@code {X =
   * a, Y = a}} is a solution, but breaks this law. The check is that the problem's known unifier is
   * an instance of the answer.
   */
  public void checkMostGeneral(Problem<O> problem) {
    if (problem instanceof Problem.Solvable<O> solvable) {
      check("most general", problem, answer -> factors(solvable, answer));
    }
  }

  /**
   * Checks that applying an answer twice is the same as applying it once. So no variable that the
   * answer binds may occur in its terms.
   */
  public void checkIdempotence(Problem<O> problem) {
    check("idempotence", problem, Substitution::isIdempotent);
  }

  /** Checks that an answer mentions only variables that the equations have. */
  public void checkNoVariableInvented(Problem<O> problem) {
    check(
        "no variable invented",
        problem,
        answer ->
            Tuples.variables(sides(problem))
                .containsAll(
                    Tuples.variables(
                        Iterables.concat(answer.asMap().keySet(), answer.asMap().values()))));
  }

  private static <O> boolean factors(Problem.Solvable<O> problem, Substitution<O> answer) {
    List<Var<O>> variables = List.copyOf(Tuples.variables(sides(problem)));
    return Matching.match(
            Tuples.of(Lists.transform(variables, answer::apply)),
            Tuples.of(Lists.transform(variables, problem.unifier()::apply)))
        .isPresent();
  }

  private static <O> List<Term<O>> sides(Problem<O> problem) {
    return problem.equations().stream().flatMap(e -> Stream.of(e.left(), e.right())).toList();
  }

  private void check(String law, Problem<O> problem, Predicate<Substitution<O>> holds) {
    Substitution<O> answer = unifier.apply(problem.equations()).orElse(null);
    if (answer != null && !holds.test(answer)) {
      String advice = resolved(answer).filter(holds).map(Laws::howToResolve).orElse("");
      throw broken(law, problem, answer + advice);
    }
  }

  /** What a table of bindings means if they are followed to the end. Empty if they form a cycle. */
  private static <O> Optional<Substitution<O>> resolved(Substitution<O> table) {
    List<Equation<O>> bindings =
        table.asMap().entrySet().stream()
            .map(binding -> Equation.of(binding.getKey(), binding.getValue()))
            .toList();
    return Optional.of(Unifier.unify(bindings)).filter(Result::isFinished).map(Result::orElseThrow);
  }

  private static String howToResolve(Substitution<?> resolved) {
    return "\nThe answer is triangular: a variable that it binds also occurs in one of its terms."
        + " A Substitution is applied only once, so it does not follow such bindings."
        + ("\nResolved, it is " + resolved + ", which keeps this law. Return that instead:")
        + " start with r = answer, and do r = r.andThen(answer) once for each binding.";
  }

  private static AssertionError broken(String law, Problem<?> problem, String answer) {
    return new AssertionError(law + " is broken: " + problem.equations() + " gave " + answer);
  }
}
