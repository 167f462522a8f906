package dev.unify.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.math.Quantiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times the typing phase of OCaml's compiler, as the compiler itself reports it. */
final class Ocaml {
  private static final Pattern TYPING = Pattern.compile("([0-9.]+)s typing");
  private static final int RUNS = 3;

  private Ocaml() {}

  static Figure typing(String source) {
    if (!Tool.isInstalled("ocamlc")) {
      return Figure.missing("skipped: no ocamlc");
    }
    return Tool.inScratchFolder(
        folder -> {
          Path file = Files.writeString(folder.resolve("chain.ml"), source);
          List<Double> seconds = new ArrayList<>();
          while (seconds.size() < RUNS) {
            Optional<String> output =
                Tool.output(
                    List.of("ocamlc", "-stop-after", "typing", "-dtimings", "-c", file.toString()),
                    Duration.ofMinutes(2));
            if (output.isEmpty()) {
              return Figure.missing("over 2 minutes");
            }
            Matcher typing = TYPING.matcher(output.get());
            checkState(typing.find(), "ocamlc gave no time for typing: %s", output.get());
            seconds.add(Double.valueOf(typing.group(1)));
          }
          return Figure.ofNanos(Quantiles.median().compute(seconds) * 1e9);
        });
  }
}
