package dev.unify.bench;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark at a time, each in JVMs of its own. */
final class Jmh {
  static final List<String> JVM_OPTIONS = List.of("-Xms4g", "-Xmx4g", "-XX:+AlwaysPreTouch");

  private final boolean quick;
  private final long start = System.nanoTime();
  private int runs;
  private final Map<String, Figure> measured = new HashMap<>();

  Jmh(boolean quick) {
    this.quick = quick;
  }

  /** A peer is first tried once, as it may overflow the stack or never finish. */
  Figure unify(Contestant contestant, String work) {
    return measured.computeIfAbsent(
        contestant + " " + work,
        key -> {
          boolean isPeer = contestant == Contestant.TUPROLOG || contestant == Contestant.PROJOG;
          String obstacle = isPeer ? Trial.obstacle(contestant, work) : "";
          return obstacle.isEmpty() ? unify(contestant, work, 1) : Figure.missing(obstacle);
        });
  }

  Figure unify(Contestant contestant, String work, int threads) {
    return run(
        UnifyBenchmark.class, "solve", Map.of("contestant", contestant, "work", work), threads);
  }

  Figure run(Class<?> type, String method, Map<String, ?> parameters) {
    return run(type, method, parameters, 1);
  }

  private Figure run(Class<?> type, String method, Map<String, ?> parameters, int threads) {
    String name = type.getSimpleName() + "." + method + new TreeMap<>(parameters);
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
    System.err.printf(
        "[%d:%02d] run %d: %s%n",
        seconds / 60, seconds % 60, ++runs, Ascii.truncate(name, 100, "..."));
    TimeValue iteration = TimeValue.milliseconds(400);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(type.getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(quick ? 1 : 3)
            .warmupIterations(5)
            .warmupTime(iteration)
            .measurementIterations(4)
            .measurementTime(iteration)
            .threads(threads)
            .jvmArgsPrepend(JVM_OPTIONS.toArray(String[]::new))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach((key, value) -> options.param(key, value.toString()));
    try {
      RunResult result = new Runner(options.build()).runSingle();
      List<Double> samples =
          result.getBenchmarkResults().stream()
              .flatMap(fork -> fork.getIterationResults().stream())
              .map(sample -> sample.getPrimaryResult().getScore())
              .toList();
      return Figure.ofSamples(
          samples,
          requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
    } catch (RunnerException e) {
      throw new IllegalStateException(name + " failed", e);
    }
  }
}
