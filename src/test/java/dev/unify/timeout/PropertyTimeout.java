package dev.unify.timeout;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Timer;
import java.util.TimerTask;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Fails the build if a property runs too long. JUnit's timeout does not reach jqwik, so the tests
 * of every module load this as a service.
 *
 * <p>A property must stay on jqwik's own thread, and a loop there cannot be stopped. So this prints
 * where the property is, and ends the JVM.
 */
public final class PropertyTimeout implements AroundPropertyHook {
  private static final long SECONDS = Long.getLong("test.timeout.seconds", 120);

  private final Timer timer = new Timer(/* isDaemon= */ true);

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    Thread thread = Thread.currentThread();
    TimerTask alarm =
        new TimerTask() {
          @Override
          public void run() {
            halt(context.extendedLabel(), thread);
          }
        };
    timer.schedule(alarm, 1000 * SECONDS);
    try {
      return property.execute();
    } finally {
      alarm.cancel();
    }
  }

  private static void halt(String property, Thread thread) {
    AssertionError error = new AssertionError(property + " timed out after " + SECONDS + " s");
    error.setStackTrace(thread.getStackTrace());
    // Surefire buffers System.err, and a halt would lose what it holds.
    error.printStackTrace(
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
    Runtime.getRuntime().halt(1);
  }
}
