package dev.unify.types.internal.errors;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;

/** Values that are worked out when first asked for, on any thread. */
public final class Lazy {
  private Lazy() {}

  /** Guava's supplier is wrapped, since in its android flavour that is not Java's. */
  public static <T> Supplier<T> of(Supplier<T> compute) {
    com.google.common.base.Supplier<T> once = Suppliers.memoize(compute::get);
    return () -> requireNonNull(once.get());
  }
}
