package dev.unify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/** A process whose work fills the heap to the last byte, and never lets go of it. */
final class FullHeap {
  enum Then {
    WAITS,
    RUNS_OUT,
    FAILS_IN_ANOTHER_WAY
  }

  static final String REFUSAL = "full";

  static Object[] held;

  private FullHeap() {}

  // Holding the watch's lock keeps it from refusing early, while there is still room.
  public static void main(String[] args) {
    Then then = Then.valueOf(args[0]);
    HeapWatch watch = new HeapWatch(FileDescriptor.out, REFUSAL.getBytes(UTF_8));
    if (then == Then.WAITS) {
      System.exit(watch.run(() -> fillAndWait(watch)));
    }
    Error other = new NoClassDefFoundError("Could not initialize class");
    IntSupplier work =
        () -> {
          OutOfMemoryError full = fill();
          throw then == Then.RUNS_OUT ? full : other;
        };
    synchronized (watch) {
      System.exit(watch.run(work));
    }
  }

  private static int fillAndWait(HeapWatch watch) {
    LockSupport.parkNanos(1); // Loads the class while there is room.
    OutOfMemoryError full;
    synchronized (watch) {
      full = fill();
    }
    while (held != null) {
      LockSupport.park();
    }
    throw full;
  }

  private static OutOfMemoryError fill() {
    try {
      while (true) {
        held = new Object[] {held};
      }
    } catch (OutOfMemoryError e) {
      return e;
    }
  }
}
