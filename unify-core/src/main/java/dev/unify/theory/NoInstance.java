package dev.unify.theory;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory;
import java.util.List;

/**
 * The {@linkplain dev.unify.Failure#reason reason} of a failure in which nothing solves a
 * constraint. If {@code eq(list(text))} fails for want of {@code eq(text)}, the {@link #goal} is
 * {@code eq(text)}, and it is {@link #neededBy} {@code eq(list(text))}.
 *
 * @param <O> the type of operators
 */
public final class NoInstance<O> {
  private final Term<O> goal;
  private final List<Term<O>> neededBy;
  private final boolean isEndless;

  NoInstance(Term<O> goal, List<Term<O>> neededBy, boolean isEndless) {
    this.goal = goal;
    this.neededBy = neededBy;
    this.isEndless = isEndless;
  }

  /**
   * Refuses a constraint from a theory of your own, in the way that {@link Classes} does. The
   * failure has this reason, and a message such as {@code no instance eq(Text)}.
   */
  public static <O> void refuse(App<O> goal, Theory.Context<O> context) {
    refuse(goal, false, context);
  }

  static <O> void refuse(App<O> goal, boolean isEndless, Theory.Context<O> context) {
    List<Term<O>> neededBy = context.neededBy();
    Term<O> shown = isEndless ? Iterables.getLast(neededBy, goal) : goal;
    context.refuse(
        List.of(shown),
        texts -> sentence(texts.get(0), isEndless),
        resolve ->
            new NoInstance<>(
                resolve.apply(goal), neededBy.stream().map(resolve).toList(), isEndless));
  }

  private static String sentence(String goal, boolean isEndless) {
    return "no instance " + goal + (isEndless ? ": the search for one does not end" : "");
  }

  /** Returns the constraint that nothing solves, resolved. */
  public Term<O> goal() {
    return goal;
  }

  /**
   * Returns the constraints that led to the goal, nearest first. The list is empty if you required
   * the goal itself.
   */
  public List<Term<O>> neededBy() {
    return neededBy;
  }

  /**
   * Returns whether the search was given up because it seemed not to end. The usual cause is an
   * instance that is its own premise.
   */
  public boolean isEndless() {
    return isEndless;
  }

  @Override
  public String toString() {
    return sentence(goal.toString(), isEndless);
  }
}
