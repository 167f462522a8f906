package dev.unify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.unify.cli.input.Arguments;
import dev.unify.cli.input.DashedInput;
import dev.unify.cli.input.Refusal;
import dev.unify.cli.output.Format;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Terminal;
import java.io.FileDescriptor;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/**
 * The entry point: parses the arguments, runs one {@link Task}, and turns refusals into messages.
 */
@Command(
    name = "unify",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    // A defect of ours must not read as "no solution".
    exitCodeOnExecutionException = 70,
    versionProvider = Main.Version.class,
    description = "First-order unification and type inference.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:solved, or well typed",
      "1:no solution, or ill typed",
      "2:bad input, or input over a limit"
    })
public final class Main {
  private static final List<Class<? extends Task>> TASKS =
      List.of(
          SolveCommand.class,
          MatchCommand.class,
          GeneralizeCommand.class,
          InferCommand.class,
          ExampleCommand.class);

  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] args) {
    // No option takes a date or a connection, and picocli would load a class for each kind.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(Arguments.inUtf8(args), Terminal.ofProcess(), /* ownsProcess= */ true));
  }

  static int run(String[] args, Terminal terminal, boolean ownsProcess) {
    CommandLine command =
        withTasksFor(args)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(terminal.out())
            .setErr(terminal.err())
            .setColorScheme(
                CommandLine.Help.defaultColorScheme(terminal.colour() ? Ansi.ON : Ansi.OFF))
            .setParameterExceptionHandler((e, unused) -> misuse(e, args, terminal))
            .setExecutionStrategy(parsed -> execute(parsed, terminal, ownsProcess));
    int code = command.execute(DashedInput.marked(args, command));
    if (terminal.out().checkError()) {
      terminal.err().println("error: the output could not be written in full");
      code = Task.REFUSED;
    }
    terminal.err().flush();
    return code;
  }

  /** Reading a task's options takes longer than most tasks, so only the one named is read. */
  private static CommandLine withTasksFor(String[] args) {
    CommandLine command = new CommandLine(new Main());
    for (Class<? extends Task> task : TASKS) {
      if (args.length > 0 && task.getAnnotation(Command.class).name().equals(args[0])) {
        return command.addSubcommand(task);
      }
    }
    TASKS.forEach(command::addSubcommand);
    return command;
  }

  private static int execute(ParseResult parsed, Terminal terminal, boolean ownsProcess) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    if (!parsed.hasSubcommand()) {
      parsed.commandSpec().commandLine().usage(terminal.err(), Ansi.OFF);
      return Task.REFUSED;
    }
    CommandLine command = parsed.subcommand().commandSpec().commandLine();
    Task task = command.getCommand();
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
    } catch (Error e) {
      // Picocli would let an Error through, and Java would then exit with 1.
      throw new CommandLine.ExecutionException(command, "a defect in unify: " + e, e);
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

  /** The options did not parse, so the format is looked for by hand. */
  private static boolean asksForJson(String[] args) {
    String words =
        Stream.of(args).takeWhile(word -> !word.equals("--")).collect(joining("\0", "\0", "\0"));
    return Pattern.compile("\0--format[=\0](?i:json)\0").matcher(words).find();
  }

  private static int misuse(ParameterException e, String[] args, Terminal terminal) {
    if (asksForJson(args)) {
      Json.print(new Refusal(String.valueOf(e.getMessage())).toJson(), terminal);
      return Task.REFUSED;
    }
    terminal.err().println("error: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
    terminal
        .err()
        .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Task.REFUSED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"unify " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
