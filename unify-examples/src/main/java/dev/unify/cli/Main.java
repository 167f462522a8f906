package dev.unify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unify.cli.input.Arguments;
import dev.unify.cli.output.Format;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Refusal;
import dev.unify.cli.output.Terminal;
import java.io.FileDescriptor;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The entry point: runs one {@link Task}, and turns refusals into messages. */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] args) {
    // No option takes a date or a connection, and picocli would load a class for each kind.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(Arguments.inUtf8(args), Terminal.ofProcess(), /* ownsProcess= */ true));
  }

  static int run(String[] args, Terminal terminal, boolean ownsProcess) {
    Task plain = withoutOptions(args);
    int code =
        plain != null
            ? perform(plain, terminal, ownsProcess)
            : OptionParser.run(args, terminal, task -> perform(task, terminal, ownsProcess));
    if (terminal.out().checkError()) {
      terminal.err().println("error: the output could not be written in full");
      code = Task.REFUSED;
    }
    terminal.err().flush();
    return code;
  }

  /** The task, if all that follows its name is input. Starting picocli would double its time. */
  private static @Nullable Task withoutOptions(String[] args) {
    for (String arg : args) {
      if (arg.startsWith("-")) {
        return null;
      }
    }
    if (args.length > 0
        && Task.NAMES.contains(args[0])
        && Task.named(args[0]) instanceof InputTask task) {
      task.input.arguments.addAll(List.of(args).subList(1, args.length));
      return task;
    }
    return null;
  }

  private static int perform(Task task, Terminal terminal, boolean ownsProcess) {
    IntSupplier work =
        () -> {
          try {
            return task.run(terminal);
          } catch (Refusal e) {
            print(e, task.format, terminal);
            return Task.REFUSED;
          }
        };
    try {
      return ownsProcess ? heapWatch(task.format).run(work) : work.getAsInt();
    } catch (RuntimeException | Error e) {
      terminal.err().println("error: a defect in unify");
      e.printStackTrace(terminal.err());
      return Task.DEFECT;
    }
  }

  private static HeapWatch heapWatch(Format format) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text);
    print(
        HeapWatch.refusal(),
        format,
        new Terminal(InputStream.nullInputStream(), writer, writer, /* colour= */ false));
    return new HeapWatch(
        format == Format.JSON ? FileDescriptor.out : FileDescriptor.err,
        text.toString().getBytes(UTF_8));
  }

  private static void print(Refusal refusal, Format format, Terminal terminal) {
    if (format == Format.JSON) {
      Json.print(refusal.toJson(), terminal);
    } else {
      terminal.err().println("error: " + refusal.getMessage());
    }
  }
}
