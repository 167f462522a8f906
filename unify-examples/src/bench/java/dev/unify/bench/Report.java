package dev.unify.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unify.bench.harness.Jmh;
import dev.unify.bench.harness.Table;
import dev.unify.bench.workloads.MorelProblems;
import dev.unify.bench.workloads.Tptp;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    HISTORY,
    THEORIES,
    PAIRS,
    EASY,
    HARD,
    INFERENCE
  }

  /** These take under ten minutes. */
  private static final List<Section> USUAL = List.of(Section.CHECKER, Section.MOREL, Section.PAIRS);

  /** These have terms of a million nodes. */
  private static final Set<Section> LARGE = Set.of(Section.THEORIES, Section.HARD);

  @Parameters(
      paramLabel = "SECTION",
      description = "Run these, instead of checker, morel, and pairs: ${COMPLETION-CANDIDATES}.")
  private List<Section> chosen = new ArrayList<>();

  @Option(names = "--tptp", arity = "1..*", paramLabel = "FILE", description = "TPTP clause files.")
  private List<Path> tptpFiles = new ArrayList<>();

  @Option(
      names = "--morel",
      paramLabel = "FILE",
      description = "Morel's problems: a list of equations on each line, plain or gzipped.")
  private @Nullable Path morelFile;

  @Option(names = "--all", description = "Run every section, which takes about 35 minutes.")
  private boolean all;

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
      Optional.ofNullable(morelFile).ifPresent(MorelProblems::read);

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
    for (Section section : all ? List.of(Section.values()) : chosen.isEmpty() ? USUAL : chosen) {
      jmh.useHeap(LARGE.contains(section) ? 2 : 1);
      switch (section) {
        case CHECKER -> onSolver.checker();
        case MOREL -> onSolver.morel(morelFile);

        case HISTORY -> onSolver.history();
        case THEORIES -> onSolver.theories();

        case PAIRS -> sections.pairs(tptpFiles);
        case EASY -> sections.easy();
        case HARD -> sections.hard();

        case INFERENCE -> sections.inference();
      }
    }

    return 0;
  }
}
