package dev.unify.bench.harness;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import dev.unify.bench.workloads.Contestant;
import dev.unify.bench.workloads.Trial;
import dev.unify.bench.workloads.UnifyBenchmark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
public final class Jmh {
  /** A benchmark's method, with its parameters. */
  public record Case(Class<?> type, String method, Map<String, ?> parameters, int threads) {
    public Case(Class<?> type, String method, Map<String, ?> parameters) {
      this(type, method, parameters, 1);
    }

    @Override
    public String toString() {
      return Ascii.truncate(
          type.getSimpleName() + "." + method + new TreeMap<>(parameters), 100, "...");
    }
  }

  private final boolean quick;
  private final long start = System.nanoTime();
  private int runs;
  private int gigabytes = 1;
  private final Map<String, Figure> measured = new HashMap<>();

  public Jmh(boolean quick) {
    this.quick = quick;
  }

  /**
   * For the runs that follow. Each JVM touches all its heap first, so a large one is slow to start.
   */
  public void useHeap(int gigabytes) {
    this.gigabytes = gigabytes;
  }

  private List<String> jvmOptions() {
    return List.of("-Xms" + gigabytes + "g", "-Xmx" + gigabytes + "g", "-XX:+AlwaysPreTouch");
  }

  /** A peer is first tried once, as it may overflow the stack or never finish. */
  public Figure unify(Contestant contestant, String work) {
    return measured.computeIfAbsent(
        contestant + " " + work + " " + gigabytes,
        key -> {
          boolean isPeer = contestant == Contestant.TUPROLOG || contestant == Contestant.PROJOG;
          String obstacle = isPeer ? Trial.obstacle(contestant, work, jvmOptions()) : "";
          return obstacle.isEmpty() ? unify(contestant, work, 1) : Figure.missing(obstacle);
        });
  }

  public Figure unify(Contestant contestant, String work, int threads) {
    return inTurn(
            new Case(
                UnifyBenchmark.class,
                "solve",
                Map.of("contestant", contestant, "work", work),
                threads))
        .get(0);
  }

  public Figure run(Class<?> type, String method, Map<String, ?> parameters) {
    return inTurn(new Case(type, method, parameters)).get(0);
  }

  /** Gives the cases a JVM each in turn, so that a busy spell on the machine slows them all. */
  public List<Figure> inTurn(Case... cases) {
    List<List<RunResult>> results =
        Stream.of(cases).<List<RunResult>>map(c -> new ArrayList<>()).toList();
    for (int round = 0; round < (quick ? 1 : 3); round++) {
      for (int i = 0; i < cases.length; i++) {
        results.get(i).add(fork(cases[i]));
      }
    }
    return results.stream().map(Jmh::figure).toList();
  }

  private static Figure figure(List<RunResult> forks) {
    List<Double> samples =
        forks.stream()
            .flatMap(fork -> fork.getAggregatedResult().getIterationResults().stream())
            .map(sample -> sample.getPrimaryResult().getScore())
            .toList();
    return Figure.ofSamples(
        samples,
        requireNonNull(forks.get(0).getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
  }

  private RunResult fork(Case chosen) {
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
    System.err.printf("[%d:%02d] run %d: %s%n", seconds / 60, seconds % 60, ++runs, chosen);
    TimeValue iteration = TimeValue.milliseconds(400);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(chosen.type().getName() + "." + chosen.method()) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(6)
            .warmupTime(iteration)
            .measurementIterations(4)
            .measurementTime(iteration)
            .threads(chosen.threads())
            .jvmArgsPrepend(jvmOptions().toArray(String[]::new))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    chosen.parameters().forEach((name, value) -> options.param(name, value.toString()));
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(chosen + " failed", e);
    }
  }
}
