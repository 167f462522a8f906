package dev.unify.cli;

import com.sun.management.OperatingSystemMXBean;
import dev.unify.cli.output.Refusal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.ref.SoftReference;
import java.util.function.IntSupplier;

/**
 * Ends the process with a refusal when the heap fills. Java would go on collecting for half a
 * minute or more before it gave up. How full a heap can get depends on the collector, so the sign
 * is that the work hardly runs any more, while the process is busy.
 *
 * <p>Refusing must neither allocate nor load a class: in a full heap both fail, and a class whose
 * initializer has failed stays broken for every thread.
 */
final class HeapWatch {
  private static final double SUSPECT_SHARE = 0.6;
  private static final long PERIOD_MILLIS = 400;

  /** One long collection is no sign, so the work must be starved for longer than that takes. */
  private static final long STARVED_NANOS_PER_BYTE = 6;

  /** Work that only just fits is starved for some seconds too, and then ends. */
  private static final long PATIENCE_NANOS = 8_000_000_000L;

  /** A thread is starved if it gets less than one part in this many. */
  private static final int PARTS = 8;

  private final Runtime runtime = Runtime.getRuntime();
  private final Thread worker = Thread.currentThread();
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

  /** Gives the work's exit code, or does not return. Call it on the thread that made this watch. */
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
      long start = System.nanoTime();
      long fed = start;
      for (long now = start;
          now - start < PATIENCE_NANOS || now - fed < STARVED_NANOS_PER_BYTE * runtime.maxMemory();
          now = System.nanoTime()) {
        fed = isStarvedForAPeriod() ? fed : System.nanoTime();
      }
      refuse();
    } catch (RuntimeException | Error e) {
      // Measuring loads classes, which in a full heap can fail in many ways.
      if (canary.get() == null) {
        refuse();
      }
    } catch (InterruptedException e) {
      // The work has ended.
    }
  }

  private boolean isStarvedForAPeriod() throws InterruptedException {
    if (runtime.totalMemory() - runtime.freeMemory() < SUSPECT_SHARE * runtime.maxMemory()) {
      Thread.sleep(PERIOD_MILLIS);
      return false;
    }
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    OperatingSystemMXBean system =
        (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long wall = -System.nanoTime();
    long busy = -system.getProcessCpuTime();
    long work = -threads.getThreadCpuTime(worker.getId());
    Thread.sleep(PERIOD_MILLIS);
    wall += System.nanoTime();
    busy += system.getProcessCpuTime();
    work += threads.getThreadCpuTime(worker.getId());
    // An idle process waits for its reader or for a processor, and not for the collector.
    return PARTS * busy > wall && PARTS * work < Math.min(wall, busy);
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
