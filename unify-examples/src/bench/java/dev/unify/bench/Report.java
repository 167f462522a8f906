package dev.unify.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unify.bench.harness.Jmh;
import dev.unify.bench.harness.NewProcesses;
import dev.unify.bench.harness.Table;
import dev.unify.bench.harness.Tool;
import dev.unify.bench.workloads.MorelProblems;
import dev.unify.bench.workloads.Tptp;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code unify bench}. */
@Command(
    name = "unify bench",
    mixinStandardHelpOptions = true,
    description = "Run the benchmarks and print their tables as Markdown.")
public final class Report implements Callable<Integer> {
  enum Section {
    CHECKER,
    MOREL,
    INFERENCE,
    COMMAND,
    PAIRS,
    GROWTH,
    // Earlier names, which scripts may still use.
    HISTORY,
    THEORIES,
    EASY,
    HARD,
    INDEX,
    LOGIC,
    SOLVER,
    CONFLICTS,
    MEMORY
  }

  private static final List<Section> USUAL = List.of(Section.CHECKER, Section.MOREL, Section.PAIRS);

  @Parameters(
      paramLabel = "SECTION",
      description =
          "Any of checker, morel, inference, command, pairs and growth."
              + " The default is checker, morel and pairs.")
  private List<Section> chosen = new ArrayList<>();

  @Option(names = "--tptp", arity = "1..*", paramLabel = "FILE", description = "TPTP clause files.")
  private List<Path> tptpFiles = new ArrayList<>();

  @Option(
      names = "--morel",
      paramLabel = "FILE",
      description = "Morel's problems: a list of equations on each line, plain or gzipped.")
  private @Nullable Path morelFile;

  @Option(names = "--all", description = "Run every section, which takes about 40 minutes.")
  private boolean all;

  @Option(names = "--quick", description = "One short run of each benchmark instead of three.")
  private boolean quick;

  @Option(names = "--chart", hidden = true)
  private @Nullable Path chart;

  private Report() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Report()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() {
    try {
      // Before the long wait.
      tptpFiles.forEach(Tptp::pairs);
      Optional.ofNullable(morelFile).ifPresent(MorelProblems::read);
    } catch (IllegalArgumentException e) {
      System.err.println("error: " + e.getMessage());
      return 2;
    }
    if (chart != null) {
      System.err.println("warning: no chart is drawn, so " + chart + " is not written");
    }
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    out.println(
        "Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " processors");
    return Tool.inScratchFolder(
        folder -> {
          run(new Sections(new Jmh(quick), new NewProcesses(quick), new Table(out), folder));
          return 0;
        });
  }

  private void run(Sections sections) throws IOException {
    for (Section section :
        all ? EnumSet.range(Section.CHECKER, Section.GROWTH) : chosen.isEmpty() ? USUAL : chosen) {
      switch (section) {
        case CHECKER -> sections.checker();
        case MOREL -> sections.morel(morelFile);
        case INFERENCE -> sections.inference();
        case COMMAND -> sections.command(System.getProperty("unify.launcher"));
        case PAIRS, EASY, HARD -> sections.pairs(tptpFiles);
        case GROWTH, HISTORY, THEORIES -> sections.growth();
        case INDEX, LOGIC, SOLVER, CONFLICTS, MEMORY ->
            System.err.println("warning: no table has the section " + section);
      }
    }
  }
}
