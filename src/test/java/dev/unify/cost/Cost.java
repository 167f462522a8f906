package dev.unify.cost;

import static com.google.common.truth.Truth.assertWithMessage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.IntFunction;

/**
 * Runs a job at n and at 10n, and compares the work. Work is the bytes that the job allocates and
 * the steps that it counts. Both repeat from run to run, where times do not.
 */
public final class Cost {
  /** A counted step weighs as much as a small object. */
  private static final int BYTES_PER_STEP = 16;

  /** Less work than this is noise. */
  private static final int LEAST_WORK = 2000;

  private static final ThreadLocal<long[]> STEPS = ThreadLocal.withInitial(() -> new long[1]);

  private Cost() {}

  /**
   * Counts one step of a walk that may allocate nothing, such as a call of an operator's equals.
   */
  public static void step() {
    STEPS.get()[0]++;
  }

  /** The function builds something of a size, and returns a question to ask of it many times. */
  public static void assertConstant(IntFunction<Runnable> questionAtSize) {
    assertGrowth(
        2,
        300,
        size -> {
          Runnable question = questionAtSize.apply(size);
          question.run(); // It may fill a cache.
          return () -> {
            for (int i = 0; i < 50; i++) {
              question.run();
            }
          };
        });
  }

  /**
   * The function builds something of a size, and returns a job to run on it once. A table that
   * doubles, or a logarithm, may take up to 25 times the work. A quadratic job takes a hundred
   * times.
   */
  public static void assertLinear(IntFunction<Runnable> jobAtSize) {
    assertGrowth(25, 200, jobAtSize);
  }

  private static void assertGrowth(int mostTimes, int size, IntFunction<Runnable> jobAtSize) {
    jobAtSize.apply(size).run(); // It may load classes.
    long small = Math.max(LEAST_WORK, work(jobAtSize.apply(size)));
    assertWithMessage("the work at ten times the size, against %s", small)
        .that(work(jobAtSize.apply(10 * size)))
        .isLessThan(mostTimes * small);
  }

  private static long work(Runnable job) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes() + BYTES_PER_STEP * STEPS.get()[0];
    job.run();
    return thread.getCurrentThreadAllocatedBytes() + BYTES_PER_STEP * STEPS.get()[0] - before;
  }
}
