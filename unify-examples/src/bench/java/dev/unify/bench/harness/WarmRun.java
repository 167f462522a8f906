package dev.unify.bench.harness;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The one JMH benchmark. Its jobs take turns, an iteration each, so that a busy spell on the
 * machine slows them all. Each has its own copy of every class, so none shapes another's code.
 */
@State(Scope.Thread)
public class WarmRun {
  static final String BETWEEN_WORDS = "\t";
  static final String BETWEEN_JOBS = "\n";

  @Param("")
  public String jobs = "";

  private final List<Supplier<?>> runs = new ArrayList<>();
  private int turn = -1;

  @Setup
  public void prepare() throws ReflectiveOperationException, IOException {
    List<URL> classPath = new ArrayList<>();
    for (String entry :
        Splitter.on(File.pathSeparator).split(System.getProperty("java.class.path"))) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    for (String job : Splitter.on(BETWEEN_JOBS).split(jobs)) {
      runs.add(
          (Supplier<?>)
              new URLClassLoader(
                      classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                  .loadClass(WarmRun.class.getName())
                  .getMethod("verified", String.class)
                  .invoke(null, job));
    }
  }

  /** The job's timed part, once its answer has been checked. */
  public static Supplier<Object> verified(String job) throws ReflectiveOperationException {
    Workload workload = new Job(Splitter.on(BETWEEN_WORDS).splitToList(job)).prepare();
    workload.verify(workload.run());
    return workload::run;
  }

  @Setup(Level.Iteration)
  public void takeTurn() {
    turn = (turn + 1) % runs.size();
  }

  @Benchmark
  public Object run() {
    return runs.get(turn).get();
  }
}
