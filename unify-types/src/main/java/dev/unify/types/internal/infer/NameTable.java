package dev.unify.types.internal.infer;

import dev.unify.Var;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from names, in which adding one costs a path and copies nothing else. It is a
 * search tree on the bits of a hash, and null is the empty one.
 */
public record NameTable<V>(
    String name, V value, @Nullable NameTable<V> even, @Nullable NameTable<V> odd) {
  public static <V> @Nullable V get(@Nullable NameTable<V> table, String name) {
    for (int bits = table == null ? 0 : hash(name);
        table != null && !table.name.equals(name);
        bits >>>= 1) {
      table = (bits & 1) == 0 ? table.even : table.odd;
    }
    return table == null ? null : table.value;
  }

  /** The new value hides any of that name. */
  public static <V> NameTable<V> plus(@Nullable NameTable<V> table, String name, V value) {
    return plus(table, name, hash(name), value);
  }

  /** It recurses once for each bit, and for each other name with the same hash. */
  private static <V> NameTable<V> plus(@Nullable NameTable<V> at, String name, int bits, V value) {
    if (at == null || at.name.equals(name)) {
      return new NameTable<>(name, value, at == null ? null : at.even, at == null ? null : at.odd);
    }
    return (bits & 1) == 0
        ? new NameTable<>(at.name, at.value, plus(at.even, name, bits >>> 1, value), at.odd)
        : new NameTable<>(at.name, at.value, at.even, plus(at.odd, name, bits >>> 1, value));
  }

  /** A variable's, since the collisions of {@link String#hashCode} are easy to meet. */
  private static int hash(String name) {
    return name.isEmpty() ? 0 : Var.named(name).hashCode();
  }

  static Stream<String> names(@Nullable NameTable<?> table) {
    return table == null
        ? Stream.of()
        : Stream.concat(Stream.of(table.name), Stream.concat(names(table.even), names(table.odd)));
  }
}
