package dev.unify.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Throwables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.Supplier;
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
    },
    subcommands = {
      SolveCommand.class,
      MatchCommand.class,
      GeneralizeCommand.class,
      InferCommand.class,
      ExampleCommand.class
    })
public final class Main {
  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] args) {
    System.exit(run(Arguments.inUtf8(args), Terminal.ofProcess(), /* ownsProcess= */ true));
  }

  static int run(String[] args, Terminal terminal, boolean ownsProcess) {
    CommandLine command =
        new CommandLine(new Main())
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

  @SuppressWarnings("try") // The watch only needs closing.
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
    Supplier<Refusal> outOfMemory =
        () -> Input.of(command).map(input -> input.need).orElse(new HeapNeed(0)).refusal();
    // In a full heap, a class that fails to load once never loads. So rehearse the refusal now.
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    refuse(outOfMemory.get(), task, new Terminal(terminal.in(), nowhere, nowhere, false));
    try (HeapWatch unused =
        ownsProcess ? HeapWatch.start(() -> halt(outOfMemory.get(), task)) : null) {
      return task.run(terminal);
    } catch (Refusal e) {
      return refuse(e, task, terminal);
    } catch (VirtualMachineError | LinkageError e) {
      // Java wraps running out of memory while it links a class or a lambda.
      if (Throwables.getCausalChain(e).stream().noneMatch(OutOfMemoryError.class::isInstance)) {
        throw e;
      }
      return refuse(outOfMemory.get(), task, terminal);
    }
  }

  /**
   * The task cannot be stopped, so the process ends. Its streams may be locked, so these are new.
   */
  private static void halt(Refusal refusal, Task task) {
    Terminal terminal = Terminal.ofProcess();
    int code = refuse(refusal, task, terminal);
    terminal.out().flush();
    terminal.err().flush();
    Runtime.getRuntime().halt(code);
  }

  @CanIgnoreReturnValue
  private static int refuse(Refusal refusal, Task task, Terminal terminal) {
    if (task.format == Format.JSON) {
      Json.print(refusal.toJson(), terminal);
    } else {
      terminal.err().println("error: " + refusal.getMessage());
    }
    return Task.REFUSED;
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
