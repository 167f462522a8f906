package dev.unify.cli;

import com.google.common.base.Joiner;
import dev.unify.cli.output.Format;
import dev.unify.cli.output.Refusal;
import dev.unify.cli.output.Terminal;
import dev.unify.syntax.Source;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;

/** One subcommand. */
abstract class Task {
  static final int ANSWERED = 0;
  static final int NO_ANSWER = 1;
  static final int REFUSED = 2;

  /** A defect of ours must not read as "no solution", as Java's own exit code would. */
  static final int DEFECT = 70;

  static final List<String> NAMES = List.of("solve", "match", "generalize", "infer", "example");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text (the default) or json; for solve and infer also latex; for solve also dot.")
  Format format = Format.TEXT;

  /**
   * Prints the answer, and returns the exit code.
   *
   * @throws Refusal before printing anything
   */
  abstract int run(Terminal terminal);

  /** A new task, given one of the {@link #NAMES}. */
  static Task named(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "match" -> new MatchCommand();
      case "generalize" -> new GeneralizeCommand();
      case "infer" -> new InferCommand();
      case "example" -> new ExampleCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  final void requireFormat(Format... known) {
    if (!List.of(known).contains(format)) {
      throw new Refusal(
          "this command has no format " + format + "; it has " + Joiner.on(", ").join(known));
    }
  }

  /** The steps repeat what remains each time, so their size is quadratic in the input. */
  static void requireShortForSteps(Source source, int characters) {
    if (source.text().length() > characters) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "steps are shown for input of up to %,d characters, but this has %,d",
              characters,
              source.text().length()));
    }
  }
}
