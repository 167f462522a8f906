package dev.unify.internal.graph;

import com.google.common.primitives.Primitives;
import dev.unify.Var;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The label of a variable that carries its maker's note, so that no other variable needs a field.
 */
public record Origin(Object note) {
  /**
   * The note, if it is of this type. A primitive type stands for its wrapper, since a note of
   * {@code int} was boxed.
   */
  public static <T> Optional<T> as(Class<T> type, @Nullable Object note) {
    return Optional.ofNullable(note)
        .filter(Primitives.wrap(type)::isInstance)
        .map(Primitives.wrap(type)::cast);
  }

  /** The label for a new variable that stands in for this one. */
  public static Object labelForCopy(Var<?> variable) {
    return Nodes.label(variable) instanceof Origin origin ? origin : Nodes.ANONYMOUS;
  }

  @Override
  public String toString() {
    return Nodes.ANONYMOUS;
  }
}
