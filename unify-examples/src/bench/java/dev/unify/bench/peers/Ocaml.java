package dev.unify.bench.peers;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.bench.harness.NewProcesses;
import dev.unify.bench.harness.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times the typing phase of OCaml's compiler, as the compiler itself reports it. */
public final class Ocaml {
  private static final Pattern TYPING = Pattern.compile("([0-9.]+)s typing");

  private Ocaml() {}

  public static boolean isInstalled() {
    return Tool.isInstalled("ocamlc");
  }

  /** In nanoseconds. */
  public static double typing(Path source) {
    String output =
        NewProcesses.output(
            List.of("ocamlc", "-stop-after", "typing", "-dtimings", "-c", source.toString()));
    Matcher typing = TYPING.matcher(output);
    checkState(typing.find(), "ocamlc gave no time for typing: %s", output);
    return Double.parseDouble(typing.group(1)) * 1e9;
  }
}
