package dev.unify.cli;

import java.nio.file.Path;
import java.util.List;

/** Starts a class in a JVM of its own. */
final class Jvm {
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private Jvm() {}

  static ProcessBuilder running(String mainClass, String classPath, String... options) {
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.command().addAll(List.of(options));
    builder.command().addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classPath, mainClass));
    // These would add a line to standard error, and could change the heap or the collector.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder;
  }
}
