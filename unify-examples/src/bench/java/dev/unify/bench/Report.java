package dev.unify.bench;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    HISTORY,
    THEORIES,
    LOGIC,
    PAIRS,
    EASY,
    HARD,
    GROWTH,
    SOLVER,
    CONFLICTS,
    INFERENCE,
    MEMORY
  }

  @Parameters(paramLabel = "SECTION", description = "Run only these: ${COMPLETION-CANDIDATES}.")
  private List<Section> chosen = new ArrayList<>();

  @Option(names = "--tptp", arity = "1..*", paramLabel = "FILE", description = "TPTP clause files.")
  private List<Path> tptpFiles = new ArrayList<>();

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "Also draw time against size, as SVG.")
  private @Nullable Path chart;

  @Option(names = "--quick", description = "One short run of each benchmark instead of three.")
  private boolean quick;

  private Report() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Report()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    try {
      // Before the long wait.
      tptpFiles.forEach(Tptp::pairs);
      checkArgument(
          chart == null || Files.isDirectory(chart.toAbsolutePath().resolveSibling(".")),
          "the folder of %s does not exist",
          chart);
    } catch (IllegalArgumentException e) {
      System.err.println("error: " + e.getMessage());
      return 2;
    }
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    out.println(
        "Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " processors");
    Jmh jmh = new Jmh(quick);
    Sections sections = new Sections(jmh, new Table(out));
    SolverSections onSolver = new SolverSections(jmh, new Table(out));
    for (Section section : chosen.isEmpty() ? List.of(Section.values()) : chosen) {
      switch (section) {
        case CHECKER -> onSolver.checker();
        case HISTORY -> onSolver.history();
        case THEORIES -> onSolver.theories();
        case LOGIC -> onSolver.logic();
        case PAIRS -> sections.pairs(tptpFiles);
        case EASY -> sections.easy();
        case HARD -> sections.hard();
        case GROWTH -> sections.growth();
        case SOLVER -> sections.solver();
        case CONFLICTS -> sections.conflicts();
        case INFERENCE -> sections.inference();
        case MEMORY -> sections.memory();
      }
    }
    if (chart != null) {
      Files.writeString(chart, sections.chart());
    }
    return 0;
  }
}
