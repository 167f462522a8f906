package dev.unify.bench.harness;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs other programs. */
public final class Tool {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Tool() {}

  public static boolean isInstalled(String name) {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
  }

  /** The command that runs a class of ours in a JVM of its own. */
  public static List<String> java(List<String> options, Class<?> main, String... args) {
    return ImmutableList.<String>builder()
        .add(JAVA)
        .addAll(options)
        .add("-cp", System.getProperty("java.class.path"), main.getName())
        .add(args)
        .build();
  }

  /** Returns what the command prints, or nothing if it takes too long. */
  public static Optional<String> output(List<String> command, Duration limit) {
    return inScratchFolder(
        folder -> {
          Path log = folder.resolve("output");
          Process process =
              new ProcessBuilder(command)
                  .redirectErrorStream(true)
                  .redirectOutput(log.toFile())
                  .start();
          if (!process.waitFor(limit.toSeconds(), TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            return Optional.empty();
          }
          checkState(
              process.exitValue() == 0, "%s failed: %s", command.get(0), Files.readString(log));
          return Optional.of(Files.readString(log));
        });
  }

  public interface InFolder<T> {
    T run(Path folder) throws IOException, InterruptedException;
  }

  public static <T> T inScratchFolder(InFolder<T> job) {
    try {
      Path folder = Files.createTempDirectory("unify-bench");
      try {
        return job.run(folder);
      } finally {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
