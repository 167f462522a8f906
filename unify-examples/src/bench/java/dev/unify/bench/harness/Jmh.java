package dev.unify.bench.harness;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures jobs in warm JVMs. */
public final class Jmh {
  /** The heap is touched first, so that no page fault is timed. */
  public static final List<String> JVM_OPTIONS = List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");

  // For each job, in each JVM.
  private static final int WARM_UP_TURNS = 40;
  private static final int LONG_WARM_UP_TURNS = 120;
  private static final int MEASURED_TURNS = 12;
  private static final TimeValue TURN = TimeValue.milliseconds(150);

  private final boolean quick;
  private final int warmUpTurns;

  public Jmh(boolean quick) {
    this(quick, WARM_UP_TURNS);
  }

  private Jmh(boolean quick, int warmUpTurns) {
    this.quick = quick;
    this.warmUpTurns = warmUpTurns;
  }

  /** For jobs with theories, whose time takes far longer to settle. */
  public Jmh withLongWarmUp() {
    return new Jmh(quick, LONG_WARM_UP_TURNS);
  }

  public List<Figure> inTurn(Job... jobs) {
    List<IterationResult> turns = new ArrayList<>();
    for (int round = 0; round < (quick ? 1 : 3); round++) {
      turns.addAll(fork(List.of(jobs)).getAggregatedResult().getIterationResults());
    }
    List<List<IterationResult>> rounds = Lists.partition(turns, jobs.length);
    return IntStream.range(0, jobs.length)
        .mapToObj(job -> figure(Lists.transform(rounds, round -> round.get(job))))
        .toList();
  }

  private static Figure figure(List<IterationResult> turns) {
    return Figure.ofSamples(
        Lists.transform(turns, turn -> turn.getPrimaryResult().getScore()),
        Quantiles.median()
            .compute(
                Lists.transform(
                    turns,
                    turn ->
                        requireNonNull(turn.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore())));
  }

  private RunResult fork(List<Job> jobs) {
    System.err.println("running " + Ascii.truncate(jobs.toString(), 100, "..."));
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(WarmRun.class.getName()))
            .param(
                "jobs",
                jobs.stream()
                    .map(job -> String.join(WarmRun.BETWEEN_WORDS, job.words()))
                    .collect(joining(WarmRun.BETWEEN_JOBS)))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(warmUpTurns * jobs.size())
            .warmupTime(TURN)
            .measurementIterations(MEASURED_TURNS * jobs.size())
            .measurementTime(TURN)
            .jvmArgsPrepend(JVM_OPTIONS.toArray(String[]::new))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(jobs + " failed", e);
    }
  }
}
