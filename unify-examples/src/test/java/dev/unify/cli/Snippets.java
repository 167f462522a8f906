package dev.unify.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;

/** Compiles the manual's Java in a folder, and runs it as a user would. */
record Snippets(Path folder) {
  /**
   * Joins blocks into one program, with just the imports that they show. A block that declares a
   * class goes beside the main method.
   */
  private static String asProgram(List<String> blocks) {
    StringBuilder statements = new StringBuilder();
    StringBuilder classes = new StringBuilder();
    StringBuilder imports = new StringBuilder();
    for (String whole : blocks) {
      Page.groups("(?m)^(import .*\n)", whole).forEach(imports::append);
      String block = whole.replaceAll("(?m)^import .*\n+", "");
      (block.matches("(?s)(sealed|class) .*") ? classes : statements).append(block);
    }
    return imports
        + ("class Example { public static void main(String[] args) {\n" + statements + "}}\n")
        + classes;
  }

  /** The program must print what its comments say. */
  void checkProgram(List<String> blocks) throws IOException, InterruptedException {
    String source = asProgram(blocks);
    add("Example", source);
    assertThat(run("Example").lines().toList()).isEqualTo(Page.groups("// prints (.*)", source));
  }

  /** Writes a file, which may use those that were written before. */
  void add(String name, String source) throws IOException {
    Files.writeString(fileOf(name), source);
  }

  /** Compiles a class with the files that it uses, and returns what it prints. */
  String run(String mainClass) throws IOException, InterruptedException {
    String classPath = folder + File.pathSeparator + Jvm.CLASS_PATH;
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {
      "-encoding", "UTF-8", "-proc:none", "-cp", classPath, fileOf(mainClass).toString()
    };
    int code = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);
    assertWithMessage(errors.toString(UTF_8)).that(code).isEqualTo(0);

    Process java =
        Jvm.running(
                mainClass,
                classPath,
                "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8")
            .redirectErrorStream(true)
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage(printed).that(java.waitFor()).isEqualTo(0);
    return printed;
  }

  private Path fileOf(String name) {
    return folder.resolve(name + ".java");
  }
}
