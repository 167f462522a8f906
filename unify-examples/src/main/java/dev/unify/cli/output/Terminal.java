package dev.unify.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Map;

/** The streams of one run. Output is UTF-8 in every locale. */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean colour) {
  public static Terminal ofProcess() {
    return new Terminal(
        System.in,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        wantsColour(isInteractive(), System.getenv()));
  }

  public static boolean wantsColour(boolean interactive, Map<String, String> environment) {
    return interactive
        && environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !environment.getOrDefault("TERM", "").equals("dumb");
  }

  public String alarming(String text) {
    return colour ? "\033[1;31m" + text + "\033[0m" : text;
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), false, UTF_8);
  }

  @SuppressWarnings("SystemConsoleNull") // Null is how Java 17 and 25 say that it is no terminal.
  private static boolean isInteractive() {
    Console console = System.console();
    try {
      // Java 22 to 24 give a console even for a pipe, and have this method to tell.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
