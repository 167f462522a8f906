package dev.unify.bench.peers;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.bench.harness.Figure;
import dev.unify.bench.harness.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times the typing phase of OCaml's compiler, as the compiler itself reports it. */
public final class Ocaml {
  private static final Pattern TYPING = Pattern.compile("([0-9.]+)s typing");
  private static final int RUNS = 9;

  private Ocaml() {}

  public static Figure typing(String source) {
    if (!Tool.isInstalled("ocamlc")) {
      return Figure.missing("skipped: no ocamlc");
    }
    return Tool.inScratchFolder(
        folder -> {
          Path file = Files.writeString(folder.resolve("chain.ml"), source);
          List<Double> nanos = new ArrayList<>();
          while (nanos.size() < RUNS) {
            Optional<String> output =
                Tool.output(
                    List.of("ocamlc", "-stop-after", "typing", "-dtimings", "-c", file.toString()),
                    Duration.ofMinutes(2));
            if (output.isEmpty()) {
              return Figure.missing("over 2 minutes");
            }
            Matcher typing = TYPING.matcher(output.get());
            checkState(typing.find(), "ocamlc gave no time for typing: %s", output.get());
            nanos.add(Double.parseDouble(typing.group(1)) * 1e9);
          }
          return Figure.ofSamples(nanos);
        });
  }
}
