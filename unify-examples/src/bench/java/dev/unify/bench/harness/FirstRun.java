package dev.unify.bench.harness;

import java.util.List;

/** Times a job's first run in this JVM. It uses no library, so that it loads none for the job. */
public final class FirstRun {
  private FirstRun() {}

  /** Prints the nanoseconds, given the job's words. */
  public static void main(String[] args) throws ReflectiveOperationException {
    Workload workload = new Job(List.of(args)).prepare();
    long start = System.nanoTime();
    Object result = workload.run();
    long nanos = System.nanoTime() - start;
    workload.verify(result);
    System.out.println(nanos);
  }
}
