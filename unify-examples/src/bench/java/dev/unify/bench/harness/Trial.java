package dev.unify.bench.harness;

import java.time.Duration;
import java.util.List;

/** Runs a peer once, in a JVM that can be abandoned, since it may overflow or never finish. */
public final class Trial {
  /** Kept from outside, since a JVM whose heap is full cannot report on itself. */
  private static final Duration LIMIT = Duration.ofSeconds(30);

  private Trial() {}

  /** Returns what keeps the job from being measured, or an empty text. */
  public static String obstacle(Job job) {
    return Tool.output(
            Tool.java(Jmh.JVM_OPTIONS, Trial.class, job.words().toArray(String[]::new)), LIMIT)
        .orElse("no answer in " + LIMIT.toSeconds() + " s")
        .strip();
  }

  /** Prints the obstacle, given the job's words. */
  public static void main(String[] args) throws ReflectiveOperationException {
    Workload workload = new Job(List.of(args)).prepare();
    try {
      Object unused = workload.run();
    } catch (StackOverflowError e) {
      System.out.println("stack overflow");
    } catch (OutOfMemoryError e) {
      System.out.println("out of memory");
    }
  }
}
