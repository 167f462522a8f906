package dev.unify.theory;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.FormatMethod;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects all that is wrong with a table, since a compiler reports it all at once. */
final class Faults {
  private final Set<String> messages = new LinkedHashSet<>();

  /** Notes a fault unless the condition holds, and returns the condition. */
  @CanIgnoreReturnValue
  @FormatMethod
  boolean check(boolean holds, String template, @Nullable Object... entries) {
    if (!holds) {
      messages.add(template.formatted(entries));
    }
    return holds;
  }

  /** Throws an {@link IllegalArgumentException} with a line for each fault, if there is any. */
  void report() {
    checkArgument(messages.isEmpty(), "%s", String.join("\n", messages));
  }
}
