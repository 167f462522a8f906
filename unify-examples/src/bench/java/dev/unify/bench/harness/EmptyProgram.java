package dev.unify.bench.harness;

import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a JVM costs by itself. */
public final class EmptyProgram {
  private EmptyProgram() {}

  /** Does nothing. */
  public static void main(String[] args) {}

  /** Runs a copy in the folder, since opening the benchmarks' jar would count as the JVM's time. */
  public static List<String> command(Path folder) throws IOException {
    String name = EmptyProgram.class.getName();
    Path copy = folder.resolve(name.replace('.', '/') + ".class");
    MoreFiles.createParentDirectories(copy);
    Files.write(
        copy,
        Resources.toByteArray(Resources.getResource(EmptyProgram.class, "EmptyProgram.class")));
    return List.of(Tool.JAVA, "-cp", folder.toString(), name);
  }
}
