package dev.unify.bench;

import static dev.unify.bench.harness.Table.count;
import static dev.unify.bench.harness.Table.ratio;

import com.google.common.collect.Lists;
import dev.unify.bench.harness.Figure;
import dev.unify.bench.harness.Jmh;
import dev.unify.bench.harness.Jmh.Case;
import dev.unify.bench.harness.Table;
import dev.unify.bench.harness.Tool;
import dev.unify.bench.workloads.MistakesBenchmark;
import dev.unify.bench.workloads.MorelBenchmark;
import dev.unify.bench.workloads.MorelProblems;
import dev.unify.bench.workloads.TheoryBenchmark;
import dev.unify.bench.workloads.checker.CheckerBenchmark;
import dev.unify.bench.workloads.checker.CheckerBenchmark.Unifying;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a program on {@code Solver} is compared with. */
record SolverSections(Jmh jmh, Table table) {
  void checker() {
    table.start(
        "A type checker",
        "definitions",
        "hand-written",
        "`Solver`",
        "ratio",
        "with `forgetHistory`",
        "ratio");
    for (int definitions : List.of(1000, 40_000)) {
      List<Figure> figures =
          jmh.inTurn(
              Stream.of(Unifying.BY_HAND, Unifying.SOLVER, Unifying.FORGETTING_SOLVER)
                  .map(
                      unifying ->
                          new Case(
                              CheckerBenchmark.class,
                              "check",
                              Map.of("definitions", definitions, "unifying", unifying)))
                  .toArray(Case[]::new));
      Figure peer = figures.get(0);
      Figure ours = figures.get(1);
      Figure forgetting = figures.get(2);
      table.row(
          count(definitions), peer, ours, ratio(ours, peer), forgetting, ratio(forgetting, peer));
    }
  }

  void morel(@Nullable Path file) {
    table.startComparisons(
        "A compiler's own problems, time for one", "`Bridge` and `Solver`", "Morel");
    if (file == null) {
      table.row("skipped: no --morel file", "-", "-", "-");
      return;
    }
    int size = MorelProblems.read(file).size();
    List<Figure> figures =
        jmh.inTurn(
            new Case(MorelBenchmark.class, "ours", Map.of("file", file)),
            new Case(MorelBenchmark.class, "morel", Map.of("file", file)));
    table.compare(
        count(size) + " lists of equations", Lists.transform(figures, all -> all.per(size)));
  }

  void history() {
    table.startComparisons("A long history", "time", "against");
    table.compare(
        "50,000 pairs of equations with 500 mistakes, against a tenth of both",
        jmh.inTurn(
            new Case(MistakesBenchmark.class, "explain", Map.of("pairs", 50_000)),
            new Case(MistakesBenchmark.class, "explain", Map.of("pairs", 5000))));
    table.start(
        "One solver that forgets, in a heap of 64 MB", "definitions", "bytes in use at the end");
    for (int definitions : List.of(20, 2_000_000)) {
      List<String> command =
          Tool.java(List.of("-Xmx64m"), CheckerBenchmark.class, Integer.toString(definitions));
      table.row(
          count(definitions),
          Tool.output(command, Duration.ofMinutes(2))
              .map(bytes -> count(Long.parseLong(bytes.strip())))
              .orElse("over 2 minutes"));
    }
  }

  void theories() {
    table.start(
        "Theories",
        "work",
        "size",
        "time",
        "at a tenth of the size",
        "ratio",
        "ratio of bytes allocated");
    for (TheoryBenchmark.Load load : TheoryBenchmark.Load.values()) {
      List<Figure> figures =
          jmh.inTurn(
              new Case(TheoryBenchmark.class, "solve", Map.of("load", load, "size", load.size)),
              new Case(
                  TheoryBenchmark.class, "solve", Map.of("load", load, "size", load.size / 10)));
      Figure large = figures.get(0);
      Figure small = figures.get(1);
      table.row(
          load.title,
          count(load.size),
          large,
          small,
          ratio(large, small),
          ratio(large.bytes() / small.bytes()));
    }
  }
}
