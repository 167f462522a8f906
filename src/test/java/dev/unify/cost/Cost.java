package dev.unify.cost;

import static com.google.common.truth.Truth.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.IntFunction;

/** Compares the bytes that a job allocates at two sizes, which repeat where times do not. */
public final class Cost {
  private Cost() {}

  /** The function builds something of a size, and returns a question to ask of it many times. */
  public static void assertConstant(IntFunction<Runnable> questionAtSize) {
    long small = bytes(questionAtSize.apply(300));
    assertThat(bytes(questionAtSize.apply(3000))).isLessThan(2 * small);
  }

  private static long bytes(Runnable question) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    question.run(); // It may load classes.
    long before = thread.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 50; i++) {
      question.run();
    }
    return thread.getCurrentThreadAllocatedBytes() - before;
  }
}
