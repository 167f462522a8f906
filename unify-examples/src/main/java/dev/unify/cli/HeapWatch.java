package dev.unify.cli;

/**
 * Notices a heap that is full of live data, where {@link HeapNeed} was too hopeful. Java would go
 * on collecting for half a minute before it gave up.
 */
final class HeapWatch implements AutoCloseable {
  private static final double SUSPECT = 0.88;
  static final double FULL = 0.85;
  private static final long PERIOD_MILLIS = 20;
  private static final long REST_MILLIS = 1000;

  private final Runnable onFull;
  private final Thread thread = new Thread(this::watch, "heap watch");
  private boolean closed;

  private HeapWatch(Runnable onFull) {
    this.onFull = onFull;
  }

  /** The action runs on another thread, at most once, and never after {@link #close}. */
  static HeapWatch start(Runnable onFull) {
    HeapWatch watch = new HeapWatch(onFull);
    watch.thread.setDaemon(true);
    watch.thread.start();
    return watch;
  }

  private void watch() {
    try {
      while (!isFull()) {
        Thread.sleep(PERIOD_MILLIS);
      }
      synchronized (this) {
        if (!closed) {
          onFull.run();
        }
      }
    } catch (InterruptedException | VirtualMachineError | LinkageError e) {
      // The task has ended, or meets the same error and reports it.
    }
  }

  private static boolean isFull() throws InterruptedException {
    if (shareInUse() < SUSPECT) {
      return false;
    }
    System.gc();
    if (shareInUse() >= FULL) {
      return true;
    }
    Thread.sleep(REST_MILLIS);
    return false;
  }

  private static double shareInUse() {
    Runtime runtime = Runtime.getRuntime();
    return (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
  }

  @Override
  public synchronized void close() {
    closed = true;
    thread.interrupt();
  }
}
