package dev.unify.bench.harness;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a peer once, in a JVM that can be abandoned, since it may overflow or never finish. */
public final class Trial {
  private static final int SECONDS = 10;
  private static final String TIME_OUT = "over " + SECONDS + " s";

  private Trial() {}

  /** Returns what keeps the job from being measured, or an empty text. */
  public static String obstacle(Job job) {
    return NewProcesses.output(
            Tool.java(Jmh.JVM_OPTIONS, Trial.class, job.words().toArray(String[]::new)))
        .strip();
  }

  /** Prints the obstacle, given the job's words. */
  public static void main(String[] args) throws InterruptedException, ReflectiveOperationException {
    Workload workload = new Job(List.of(args)).prepare();
    try {
      CompletableFuture.supplyAsync(workload::run, task -> new Thread(task).start())
          .get(SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      System.out.println(TIME_OUT);
    } catch (ExecutionException e) {
      System.out.println(
          e.getCause() instanceof StackOverflowError ? "stack overflow" : e.getCause());
    }
    System.exit(0);
  }
}
