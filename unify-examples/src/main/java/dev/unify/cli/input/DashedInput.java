package dev.unify.cli.input;

import java.util.regex.Pattern;
import picocli.CommandLine;

/** Keeps an argument such as {@code -1 = X} from being taken for an option. */
public final class DashedInput implements CommandLine.ITypeConverter<String> {
  /** No system lets an argument hold this. */
  private static final String MARK = "\0";

  private static final Pattern LIKE_AN_OPTION =
      Pattern.compile("(?s)-|--|--[a-zA-Z][\\w-]*(=.*)?|-[a-zV][a-zA-Z-]*|-f=.*|-f[^=(]*");

  /**
   * Marks the arguments that start with a dash, but are neither an option nor an option's value.
   */
  public static String[] marked(String[] args, CommandLine main) {
    CommandLine command = args.length == 0 ? null : main.getSubcommands().get(args[0]);
    if (command == null || !Input.isReadBy(command)) {
      return args;
    }
    String[] marked = args.clone();
    for (int i = 1; i < args.length && !args[i].equals("--"); i++) {
      CommandLine.Model.OptionSpec option = command.getCommandSpec().optionsMap().get(args[i]);
      if (option != null) {
        i += option.arity().min();
      } else if (args[i].startsWith("-") && !isOption(args[i])) {
        marked[i] = MARK + args[i];
      }
    }
    return marked;
  }

  private static boolean isOption(String argument) {
    return LIKE_AN_OPTION.matcher(argument).matches()
        || (argument.startsWith("-f") && Input.isFile(argument.substring(2)));
  }

  @Override
  public String convert(String argument) {
    return argument.startsWith(MARK) ? argument.substring(MARK.length()) : argument;
  }
}
