package dev.unify.cli;

import dev.unify.cli.output.Refusal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.function.IntSupplier;

/**
 * Ends the process with a refusal when the heap fills. Java would go on collecting for half a
 * minute before it gave up.
 *
 * <p>Refusing must neither allocate nor load a class: in a full heap both fail, and a class whose
 * initializer has failed stays broken for every thread.
 */
final class HeapWatch {
  private static final double SUSPECT = 0.92;
  private static final double FULL = 0.9;
  private static final long PERIOD_MILLIS = 20;
  private static final long REST_MILLIS = 300;

  private final Runtime runtime = Runtime.getRuntime();
  private final Thread thread = new Thread(this::watch, "heap watch");
  private final FileOutputStream stream;
  private final byte[] refusal;

  /** Java clears this before it runs out, so it tells even when another error hides that one. */
  private final SoftReference<Object> canary = new SoftReference<>(new Object());

  private boolean ended;

  HeapWatch(FileDescriptor destination, byte[] refusal) {
    this.stream = new FileOutputStream(destination);
    this.refusal = refusal;
  }

  /** Names a larger heap, and the way to ask for it that fits how this process was started. */
  static Refusal refusal() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String how = System.getProperty("unify.launcher") == null ? "java " : "JAVA_OPTS=";
    return new Refusal(
        "out of memory: this input needs more than Java's heap of "
            + megabytes
            + " MB; give it more, as with "
            + how
            + "-Xmx"
            + (megabytes / 256 + 1)
            + "g");
  }

  /** Gives the work's exit code, or does not return. */
  int run(IntSupplier work) {
    loadWhatRefusingNeeds();
    thread.setDaemon(true);
    thread.start();
    try {
      return work.getAsInt();
    } catch (RuntimeException | Error e) {
      if (canary.get() == null || e instanceof OutOfMemoryError) {
        refuse();
      }
      throw e;
    } finally {
      end();
    }
  }

  private void loadWhatRefusingNeeds() {
    write(0);
    // Removes nothing, but initializes the class behind halt.
    runtime.removeShutdownHook(thread);
  }

  private void watch() {
    try {
      while (!isFull()) {
        Thread.sleep(PERIOD_MILLIS);
      }
      refuse();
    } catch (OutOfMemoryError e) {
      refuse();
    } catch (InterruptedException e) {
      // The work has ended.
    }
  }

  private boolean isFull() throws InterruptedException {
    if (shareInUse() < SUSPECT) {
      return false;
    }
    runtime.gc();
    if (shareInUse() >= FULL) {
      return true;
    }
    Thread.sleep(REST_MILLIS);
    return false;
  }

  private double shareInUse() {
    return (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
  }

  /** The work cannot be stopped, so the process ends. The lock lets only one thread write. */
  private synchronized void refuse() {
    if (!ended) {
      write(refusal.length);
      runtime.halt(Task.REFUSED);
    }
  }

  private void write(int length) {
    try {
      stream.write(refusal, 0, length);
    } catch (IOException | OutOfMemoryError e) {
      // Nobody is reading. The exit code still tells.
    }
  }

  private synchronized void end() {
    ended = true;
    thread.interrupt();
  }
}
