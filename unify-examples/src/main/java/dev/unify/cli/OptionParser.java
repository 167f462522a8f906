package dev.unify.cli;

import static java.util.stream.Collectors.joining;

import dev.unify.cli.input.DashedInput;
import dev.unify.cli.output.Json;
import dev.unify.cli.output.Refusal;
import dev.unify.cli.output.Terminal;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Reads the options into a {@link Task}, and answers help and misuse itself. */
@Command(
    name = "unify",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    exitCodeOnExecutionException = Task.DEFECT,
    versionProvider = OptionParser.Version.class,
    description = "First-order unification and type inference.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:solved, or well typed",
      "1:no solution, or ill typed",
      "2:bad input, or input over a limit"
    })
final class OptionParser {
  private OptionParser() {}

  /** Returns the exit code, which {@code perform} gives if the options ask for a task. */
  static int run(String[] args, Terminal terminal, ToIntFunction<Task> perform) {
    CommandLine command = new CommandLine(new OptionParser());
    // Reading a task's annotations takes longer than most tasks.
    for (String name :
        args.length > 0 && Task.NAMES.contains(args[0]) ? List.of(args[0]) : Task.NAMES) {
      command.addSubcommand(name, Task.named(name));
    }
    return command
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.colour() ? Ansi.ON : Ansi.OFF))
        .setParameterExceptionHandler((e, unused) -> misuse(e, args, terminal))
        .setExecutionStrategy(parsed -> execute(parsed, terminal, perform))
        .execute(DashedInput.marked(args, command));
  }

  private static int execute(ParseResult parsed, Terminal terminal, ToIntFunction<Task> perform) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    if (!parsed.hasSubcommand()) {
      parsed.commandSpec().commandLine().usage(terminal.err(), Ansi.OFF);
      return Task.REFUSED;
    }
    return perform.applyAsInt(parsed.subcommand().commandSpec().commandLine().getCommand());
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
      return new String[] {"unify " + OptionParser.class.getPackage().getImplementationVersion()};
    }
  }
}
