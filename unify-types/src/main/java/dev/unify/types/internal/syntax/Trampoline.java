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
  /**
   * A plain call is cheaper than leaving a step, so this many are made before the stack unwinds.
   */
  private static final int MOST_CALLS = 32;

  private @Nullable Runnable next;
  private int calls;

  /** Runs the first step, and then each step that the one before it left. */
  public void run(Runnable first) {
    for (Runnable step = first; step != null; step = next) {
      next = null;
      calls = 0;
      step.run();
    }
  }

  /** Whether the next step may be a plain call, which spares its caller a closure. */
  public boolean mayCall() {
    return calls++ < MOST_CALLS;
  }

  public void then(Runnable step) {
    if (mayCall()) {
      step.run();
    } else {
      next = step;
    }
  }

  public <T> void give(Consumer<T> continuation, T value) {
    if (mayCall()) {
      continuation.accept(value);
    } else {
      next = () -> continuation.accept(value);
    }
  }

  /** Runs the action on each item in order. It calls its second argument when it is done. */
  public <T> void each(List<T> items, BiConsumer<T, Runnable> action, Runnable done) {
    eachFrom(0, items, action, done);
  }

  private <T> void eachFrom(int i, List<T> items, BiConsumer<T, Runnable> action, Runnable done) {
    then(
        i == items.size()
            ? done
            : () -> action.accept(items.get(i), () -> eachFrom(i + 1, items, action, done)));
  }
}
