package dev.unify.bench.harness;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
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

/** Measures jobs in warm JVMs, one job in each. */
public final class Jmh {
  /** The heap is touched first, so that no page fault is timed. */
  public static final List<String> JVM_OPTIONS = List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");

  private final boolean quick;

  public Jmh(boolean quick) {
    this.quick = quick;
  }

  /** Gives the jobs a JVM each in turn, so that a busy spell on the machine slows them all. */
  public List<Figure> inTurn(Job... jobs) {
    List<List<RunResult>> results =
        Stream.of(jobs).<List<RunResult>>map(c -> new ArrayList<>()).toList();
    for (int round = 0; round < (quick ? 1 : 3); round++) {
      for (int i = 0; i < jobs.length; i++) {
        results.get(i).add(fork(jobs[i]));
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

  private RunResult fork(Job job) {
    System.err.println("running " + Ascii.truncate(job.toString(), 100, "..."));
    TimeValue iteration = TimeValue.milliseconds(400);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(WarmRun.class.getName()))
            .param("words", String.join(WarmRun.SEPARATOR, job.words()))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(quick ? 8 : 15)
            .warmupTime(iteration)
            .measurementIterations(5)
            .measurementTime(iteration)
            .jvmArgsPrepend(JVM_OPTIONS.toArray(String[]::new))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(job + " failed", e);
    }
  }
}
