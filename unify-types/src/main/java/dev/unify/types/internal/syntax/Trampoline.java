package dev.unify.types.internal.syntax;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs code written in continuation-passing style without growing the stack. Each step must end by
 * calling at most one of these methods, or one continuation.
 */
public final class Trampoline {
  private @Nullable Runnable next;

  /** Runs the first step, and then each step that the one before it left. */
  public void run(Runnable first) {
    for (Runnable step = first; step != null; step = next) {
      next = null;
      step.run();
    }
  }

  public void then(Runnable step) {
    next = step;
  }

  public <T> void give(Consumer<T> continuation, T value) {
    next = () -> continuation.accept(value);
  }

  /** Runs the action on each item in order. It calls its second argument when it is done. */
  public <T> void each(List<T> items, BiConsumer<T, Runnable> action, Runnable done) {
    eachFrom(0, items, action, done);
  }

  private <T> void eachFrom(int i, List<T> items, BiConsumer<T, Runnable> action, Runnable done) {
    next =
        i == items.size()
            ? done
            : () -> action.accept(items.get(i), () -> eachFrom(i + 1, items, action, done));
  }
}
