package dev.unify.cli.input;

import dev.unify.cli.output.Refusal;
import dev.unify.cli.output.Terminal;
import dev.unify.syntax.Source;
import dev.unify.syntax.SyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where a command's text comes from: its arguments, a file, or standard input. */
public final class Input {
  public static final int MOST_BYTES = 16 << 20;

  private static final Pattern LIKE_A_FILE =
      Pattern.compile("[^\\s=()]*(/[^\\s=()]*|\\.\\p{Alpha}+)");

  @Parameters(
      paramLabel = "INPUT",
      converter = DashedInput.class,
      description =
          "The text, one line for each argument; or a file. None, or -, reads standard input.")
  public List<String> arguments = new ArrayList<>();

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description = "Read this file.")
  private @Nullable String file;

  private Pasted pasted = Pasted.TERMS;

  static boolean isReadBy(CommandLine command) {
    return command.getMixins().values().stream().anyMatch(Input.class::isInstance);
  }

  /** What a position in the input starts with. */
  public String origin() {
    return file == null ? "" : file + ", ";
  }

  public Source read(Terminal terminal, Pasted kind) {
    pasted = kind;
    return Source.of(kind.withoutPrompts(text(terminal)));
  }

  private String text(Terminal terminal) {
    if (file != null && !arguments.isEmpty()) {
      throw new Refusal("give either text or --file, not both");
    }
    if (arguments.size() == 1 && (arguments.get(0).equals("-") || isFile(arguments.get(0)))) {
      file = arguments.remove(0);
    }
    if (!arguments.isEmpty()) {
      return readable(String.join("\n", arguments));
    }
    if ("-".equals(file)) {
      file = null;
    }
    String name = file == null ? "standard input" : file;
    try (InputStream in = file == null ? terminal.in() : Files.newInputStream(Path.of(file))) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new Refusal(name + " is larger than the limit of 16 MiB");
      }
      String text = Decoding.text(bytes, name);
      if (text.isBlank()) {
        // More likely a failed export than a problem that is trivially solved.
        throw new Refusal(name + " is empty");
      }
      return text;
    } catch (NoSuchFileException e) {
      throw new Refusal("cannot read " + name + ": there is no such file");
    } catch (AccessDeniedException e) {
      throw new Refusal("cannot read " + name + ": permission denied");
    } catch (IOException | InvalidPathException e) {
      throw new Refusal("cannot read " + name + ": " + e.getMessage());
    }
  }

  public <T> T parse(Source source, Function<String, T> parser) {
    try {
      return parser.apply(source.text());
    } catch (SyntaxException e) {
      boolean likeAFile = arguments.size() == 1 && LIKE_A_FILE.matcher(arguments.get(0)).matches();
      throw new Refusal(
          origin(),
          e,
          likeAFile ? "there is no file of this name either" : pasted.hint(source.text(), e));
    }
  }

  /** Java puts U+FFFD for the bytes that it cannot decode, which would make names equal. */
  private static String readable(String argument) {
    if (argument.contains("\uFFFD")) {
      throw new Refusal(
          "an argument has bytes that are not UTF-8, or that this locale cannot pass on;"
              + " give the text in a file or on standard input");
    }
    return argument;
  }

  static boolean isFile(String argument) {
    try {
      // A bare word that names a folder is more likely a variable.
      Path path = Path.of(argument);
      return !argument.isEmpty()
          && Files.exists(path)
          && (!Files.isDirectory(path) || argument.contains("/"));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
