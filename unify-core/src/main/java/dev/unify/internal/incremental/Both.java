package dev.unify.internal.incremental;

import dev.unify.Term;
import org.jspecify.annotations.Nullable;

/**
 * Joins two accounts of what was followed on the way to a binding. An account is null, a {@code
 * Both}, a {@link Whole}, the {@link Request} of a constraint, or a variable, which stands for the
 * bindings from it to its head. So the usual ones allocate nothing.
 */
public final class Both {
  /** Stands for every binding that can be reached from the term. */
  public record Whole(Term<?> term) {}

  public final Object first;
  public final Object second;

  private Both(Object first, Object second) {
    this.first = first;
    this.second = second;
  }

  public static Object of(@Nullable Object first, Object second) {
    return first == null ? second : new Both(first, second);
  }
}
