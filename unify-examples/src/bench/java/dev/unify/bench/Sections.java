package dev.unify.bench;

import static dev.unify.bench.harness.Table.comparison;
import static dev.unify.bench.harness.Table.count;
import static dev.unify.bench.harness.Table.ratio;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import dev.unify.bench.harness.EmptyProgram;
import dev.unify.bench.harness.Figure;
import dev.unify.bench.harness.Jmh;
import dev.unify.bench.harness.Job;
import dev.unify.bench.harness.NewProcesses;
import dev.unify.bench.harness.Table;
import dev.unify.bench.harness.Trial;
import dev.unify.bench.harness.Workload;
import dev.unify.bench.peers.Morel;
import dev.unify.bench.peers.Ocaml;
import dev.unify.bench.peers.TuProlog;
import dev.unify.bench.workloads.Bridging;
import dev.unify.bench.workloads.Equations;
import dev.unify.bench.workloads.Family;
import dev.unify.bench.workloads.Growing;
import dev.unify.bench.workloads.GrowingClasses;
import dev.unify.bench.workloads.GrowingEqualities;
import dev.unify.bench.workloads.Inferring;
import dev.unify.bench.workloads.MorelProblems;
import dev.unify.bench.workloads.Tree;
import dev.unify.bench.workloads.Unifying;
import dev.unify.bench.workloads.checker.Checking;
import dev.unify.bench.workloads.checker.Checking.On;
import dev.unify.bench.workloads.checker.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is compared with what.
 *
 * @param folder for the inputs of the JVMs that are started
 */
record Sections(Jmh warm, NewProcesses first, Table table, Path folder) {
  private static final int DEFINITIONS = 1000;

  void checker() throws IOException {
    table.start(
        "A type checker, against a hand-written unifier",
        "work",
        "warm",
        "first run",
        "bytes for a definition");
    Path plain = Library.save(DEFINITIONS, false, folder);
    checker(
        plain,
        DEFINITIONS,
        On.HAND_WRITTEN,
        ImmutableMap.of(On.SOLVER, "no theory", On.THEORIES, "four theories on, none used"));
    Path records = Library.save(DEFINITIONS, true, folder);
    checker(
        records,
        DEFINITIONS,
        On.HAND_WRITTEN_THEORIES,
        ImmutableMap.of(
            On.THEORIES, "records, an alias and `instances`", On.CLASSES, "the same on `Classes`"));
    Path large = Library.save(40 * DEFINITIONS, false, folder);
    checker(
        large,
        40 * DEFINITIONS,
        On.HAND_WRITTEN,
        ImmutableMap.of(
            On.SOLVER,
            "no theory, 40 times as long",
            On.FORGETTING_SOLVER,
            "the same with `forgetHistory`"));
  }

  private void checker(Path library, int definitions, On rival, ImmutableMap<On, String> titles) {
    Job[] jobs =
        Stream.concat(Stream.of(rival), titles.keySet().stream())
            .map(on -> Job.of(Checking.class, on, library))
            .toArray(Job[]::new);
    List<Figure> warmed = warm.withLongWarmUp().inTurn(jobs);
    List<Figure> firsts = first.inTurn(jobs);
    for (int i = 1; i < jobs.length; i++) {
      table.row(
          titles.values().asList().get(i - 1),
          comparison(warmed.get(i), warmed.get(0)),
          comparison(firsts.get(i), firsts.get(0)),
          count((long) warmed.get(i).bytes() / definitions)
              + " / "
              + count((long) warmed.get(0).bytes() / definitions));
    }
  }

  void morel(@Nullable Path file) throws IOException {
    table.start(
        "A compiler's own problems, against its unifier",
        "work",
        "answers",
        "warm",
        "first run",
        "our bytes for a problem");
    if (file == null) {
      table.row("skipped: no --morel file", "-", "-", "-", "-");
      return;
    }
    List<Tree> all = MorelProblems.read(file);
    morel("lists of equations", all, true);
    morel(
        "of those, every tenth",
        Lists.transform(Lists.partition(all, 10), ten -> ten.get(0)),
        false);
    morel(
        "of those, with up to 20 equations",
        all.stream().filter(problem -> problem.parts().size() <= 40).toList(),
        true);
  }

  /**
   * @param alsoUnresolved whether to add the rows in which Morel does not resolve its answer
   */
  private void morel(String title, List<Tree> problems, boolean alsoUnresolved) throws IOException {
    Path file = Tree.save(problems, folder);
    Job[] jobs =
        Stream.of(true, false)
            .limit(alsoUnresolved ? 2 : 1)
            .flatMap(
                reads ->
                    Stream.of(
                        Job.of(Bridging.class, file, reads), Job.of(Morel.class, file, reads)))
            .toArray(Job[]::new);
    List<Figure> warmed = warm.inTurn(jobs);
    List<Figure> firsts = first.inTurn(jobs);
    record Row(String answers, int ours, int morels) {}
    List<Row> rows =
        List.of(
            new Row("both read", 0, 1),
            new Row("only we read", 0, 3),
            new Row("neither reads", 2, 3));
    for (Row row : rows.subList(0, alsoUnresolved ? rows.size() : 1)) {
      table.row(
          count(problems.size()) + " " + title,
          row.answers(),
          comparison(warmed.get(row.ours()), warmed.get(row.morels())),
          comparison(firsts.get(row.ours()), firsts.get(row.morels())),
          count((long) warmed.get(row.ours()).bytes() / problems.size()));
    }
  }

  void inference() throws IOException {
    table.start("Algorithm W, against OCaml's typing phase", "work", "warm", "first run");
    if (!Ocaml.isInstalled()) {
      table.row("skipped: no ocamlc", "-", "-");
      return;
    }
    Job job = Job.of(Inferring.class, 10_000);
    Path source = Files.writeString(folder.resolve("chain.ml"), Inferring.source(10_000));
    List<Figure> firsts =
        first.inTurn(List.of(NewProcesses.firstRun(job), () -> Ocaml.typing(source)));
    table.row(
        "10,000 definitions", comparison(warm.inTurn(job).get(0), firsts.get(1)), compared(firsts));
  }

  void command(@Nullable String launcher) throws IOException {
    table.start("The command, against a JVM that does nothing", "work", "whole process");
    if (launcher == null) {
      table.row("skipped: not started by ./unify", "-");
      return;
    }
    NewProcesses.output(List.of(launcher, "solve", "X = a")); // It may have to build itself first.
    List<Figure> figures =
        first.inTurn(
            List.of(
                NewProcesses.whole(EmptyProgram.command(folder), ""),
                NewProcesses.whole(List.of(launcher, "solve", "f(X) = f(a)"), "X = a"),
                NewProcesses.whole(
                    List.of(launcher, "solve", "--variables=x", "f(x) = f(a)"), "x = a")));
    table.row("`./unify solve 'f(X) = f(a)'`", comparison(figures.get(1), figures.get(0)));
    table.row("the same with an option", comparison(figures.get(2), figures.get(0)));
  }

  void growth() {
    table.start("Ten times the size", "work", "size", "time", "bytes allocated");
    for (Growing.Load load : Growing.Load.values()) {
      growth(Growing.class, load, load.title, load.size);
    }
    for (GrowingClasses.Load load : GrowingClasses.Load.values()) {
      growth(GrowingClasses.class, load, load.title, load.size);
    }
    for (GrowingEqualities.Load load : GrowingEqualities.Load.values()) {
      growth(GrowingEqualities.class, load, load.title, load.size);
    }
  }

  private void growth(Class<? extends Workload> type, Enum<?> load, String title, int size) {
    List<Figure> figures = warm.inTurn(Job.of(type, load, size), Job.of(type, load, size / 10));
    table.row(
        title,
        count(size),
        compared(figures),
        ratio(figures.get(0).bytes() / figures.get(1).bytes()));
  }

  void pairs(List<Path> tptpFiles) {
    table.start("`Unifier.unify`, against tuProlog", "work", "warm, for one problem");
    pairs("type-like pairs", List.of("small"));
    if (tptpFiles.isEmpty()) {
      table.row("TPTP: skipped, no --tptp file", "-");
    } else {
      pairs(
          "pairs from TPTP",
          Stream.concat(Stream.of("tptp"), tptpFiles.stream().map(Path::toString)).toList());
    }
    for (Family family : Family.values()) {
      pairs(family + ", 100,000", List.of(family.name(), "100000"));
    }
  }

  private void pairs(String title, List<String> source) {
    Job ours = Job.of(Unifying.class, source.toArray());
    Job peer = Job.of(TuProlog.class, source.toArray());
    String obstacle = Trial.obstacle(peer);
    List<Figure> figures =
        obstacle.isEmpty()
            ? warm.inTurn(ours, peer)
            : List.of(warm.inTurn(ours).get(0), Figure.missing(obstacle));
    int size = Equations.problems(source).size();
    table.row(
        size == 1 ? title : count(size) + " " + title,
        compared(Lists.transform(figures, all -> all.per(size))));
  }

  private static String compared(List<Figure> oursAndOther) {
    return comparison(oursAndOther.get(0), oursAndOther.get(1));
  }
}
