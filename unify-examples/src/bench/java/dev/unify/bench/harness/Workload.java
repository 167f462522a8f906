package dev.unify.bench.harness;

/**
 * One piece of work to time. Its class has a public constructor that takes a {@code List<String>},
 * since text is all that a new JVM can be given. The constructor prepares the input, and is not
 * timed.
 */
public interface Workload {
  /** The timed part. */
  Object run();

  /** Throws if the result of a run is wrong. */
  void verify(Object result);
}
