package dev.unify.bench.harness;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark: any job, once its answer has been checked. */
@State(Scope.Thread)
public class WarmRun {
  static final String SEPARATOR = "\t";

  @Param("")
  public String words = "";

  private @Nullable Workload workload;

  @Setup
  public void prepare() throws ReflectiveOperationException {
    workload = new Job(Splitter.on(SEPARATOR).splitToList(words)).prepare();
    workload.verify(workload.run());
  }

  @Benchmark
  public Object run() {
    return requireNonNull(workload).run();
  }
}
