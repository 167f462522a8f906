package dev.unify.internal.print;

import static java.util.Objects.requireNonNull;

import dev.unify.App;
import dev.unify.Term;
import java.util.List;

/** Asks for the part at a path to be written between two strings. */
public record Mark(List<Integer> path, String open, String close) {
  /** Refuses a path that the term does not have. */
  public static Mark in(Term<?> term, List<Integer> path, String open, String close) {
    List<Integer> steps = List.copyOf(path);
    Term<?> part = term;
    for (int i = 0; i < steps.size(); i++) {
      int index = steps.get(i);
      if (!(part instanceof App<?> app) || index < 0 || index >= app.arity()) {
        throw new IllegalArgumentException(
            "step %s of the path asks for argument %s of %s".formatted(i, index, part));
      }
      part = app.arg(index);
    }
    return new Mark(steps, requireNonNull(open, "open"), requireNonNull(close, "close"));
  }
}
