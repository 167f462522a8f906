package dev.unify.theory;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory;
import java.util.List;

/**
 * Nothing solves a constraint. See {@link dev.unify.Failure#reason}.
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

  /** Refuses the constraint for this reason, with the message {@code no instance eq(Text)}. */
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

  /** Returns the constraint, resolved. */
  public Term<O> goal() {
    return goal;
  }

  /**
   * Returns the constraints that led to it, nearest first. It is empty if the goal is the caller's
   * own.
   */
  public List<Term<O>> neededBy() {
    return neededBy;
  }

  /** Returns whether the search was given up because it did not end. */
  public boolean isEndless() {
    return isEndless;
  }

  @Override
  public String toString() {
    return sentence(goal.toString(), isEndless);
  }
}
