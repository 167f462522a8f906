package dev.unify.bench.harness;

import static com.google.common.base.Preconditions.checkState;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Measures what a short-lived process sees: the median of many, with the rivals taking turns. */
public final class NewProcesses {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  private final int rounds;

  public NewProcesses(boolean quick) {
    this.rounds = quick ? 5 : 21;
  }

  /** Each rival starts a process, and gives its time in nanoseconds. */
  public List<Figure> inTurn(List<DoubleSupplier> rivals) {
    List<List<Double>> samples = rivals.stream().<List<Double>>map(r -> new ArrayList<>()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < rivals.size(); i++) {
        samples.get(i).add(rivals.get(i).getAsDouble());
      }
    }
    return samples.stream().map(Figure::ofSamples).toList();
  }

  public List<Figure> inTurn(Job... jobs) {
    return inTurn(Stream.of(jobs).map(NewProcesses::firstRun).toList());
  }

  /** The job's first run, in a JVM with the default flags. */
  public static DoubleSupplier firstRun(Job job) {
    List<String> command = Tool.java(List.of(), FirstRun.class, job.words().toArray(String[]::new));
    return () -> Double.parseDouble(output(command));
  }

  /** The whole process, from its start to its exit. */
  public static DoubleSupplier whole(List<String> command, String expected) {
    return () -> {
      long start = System.nanoTime();
      String output = output(command);
      long nanos = System.nanoTime() - start;
      checkState(output.strip().equals(expected), "%s printed %s", command, output);
      return nanos;
    };
  }

  public static String output(List<String> command) {
    return Tool.output(command, LIMIT)
        .orElseThrow(() -> new IllegalStateException(command.get(0) + " took over " + LIMIT));
  }
}
