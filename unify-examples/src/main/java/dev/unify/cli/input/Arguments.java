package dev.unify.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Recovers UTF-8 arguments that Java decoded in another locale, where the system allows it. */
public final class Arguments {
  private Arguments() {}

  public static String[] inUtf8(String[] args) {
    if (Stream.of(args).allMatch(CharMatcher.ascii()::matchesAllOf)) {
      return args;
    }
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Path.of("/proc/self/cmdline")));
      return recover(args, UTF_8.newDecoder().decode(bytes).toString());
    } catch (IOException notLinuxOrNotUtf8) {
      return args;
    }
  }

  /** Each word of the command line ends with a NUL. */
  public static String[] recover(String[] args, String commandLine) {
    List<String> words = Splitter.on('\0').splitToList(commandLine);
    int first = words.size() - 1 - args.length;
    for (int i = 0; i < args.length; i++) {
      // They differ if Java took its arguments from a file.
      if (first < 0 || !ascii(args[i]).equals(ascii(words.get(first + i)))) {
        return args;
      }
    }
    return words.subList(first, first + args.length).toArray(String[]::new);
  }

  private static String ascii(String text) {
    return CharMatcher.ascii().and(CharMatcher.isNot('?')).retainFrom(text);
  }
}
