package dev.unify.bench;

import static dev.unify.bench.Contestant.PROJOG;
import static dev.unify.bench.Contestant.TUPROLOG;
import static dev.unify.bench.Contestant.UNIFIABLE;
import static dev.unify.bench.Contestant.UNIFY;
import static dev.unify.bench.Table.count;
import static dev.unify.bench.Table.ratio;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What is compared with what. */
record Sections(Jmh jmh, Table table) {
  void pairs(List<Path> tptpFiles) {
    table.start(
        "Small pairs, time for one",
        "work",
        "`unify`",
        "`unifiable`",
        "tuProlog",
        "Projog",
        "`unify` / tuProlog",
        "`unifiable` / tuProlog");
    pairs("type-like", Work.SMALL);
    if (tptpFiles.isEmpty()) {
      table.row("TPTP: skipped, no --tptp file", "-", "-", "-", "-", "-", "-");
    } else {
      pairs("TPTP", Work.of(tptpFiles));
    }
  }

  private void pairs(String title, String work) {
    int size = Work.problems(work).size();
    Figure unify = jmh.unify(UNIFY, work).per(size);
    Figure unifiable = jmh.unify(UNIFIABLE, work).per(size);
    Figure peer = jmh.unify(TUPROLOG, work).per(size);
    table.row(
        count(size) + " " + title,
        unify,
        unifiable,
        peer,
        jmh.unify(PROJOG, work).per(size),
        ratio(unify, peer),
        ratio(unifiable, peer));
  }

  void easy() {
    table.start("Chains and trees", "work", "`unify`", "tuProlog", "Projog", "`unify` / tuProlog");
    for (Family family : List.of(Family.CHAIN, Family.TREE)) {
      easy(family, 1000, true);
      easy(family, 100_000, true);
      easy(family, 100_000, false);
    }
    easy(Family.DEEP, 1000, true);
  }

  private void easy(Family family, int size, boolean named) {
    String work = Work.of(family, size, named);
    String peersWork = Work.of(family, size, true);
    Figure ours = jmh.unify(UNIFY, work);
    Figure peer = jmh.unify(TUPROLOG, peersWork);
    table.row(
        title(family, size, named), ours, peer, jmh.unify(PROJOG, peersWork), ratio(ours, peer));
  }

  void hard() {
    table.start(
        "Shared and deep terms",
        "work",
        "`unify`",
        "SWI-Prolog `=`",
        "SWI-Prolog, occurs check",
        "tuProlog",
        "Projog",
        "`unify` / `=`");
    for (Family family : List.of(Family.DOUBLING, Family.NESTING, Family.DEEP)) {
      int size = family == Family.DEEP ? 1_000_000 : 100_000;
      String work = Work.of(family, size, true);
      Figure plain = SwiProlog.plain(work);
      Figure checked = SwiProlog.withOccursCheck(work);
      for (boolean named : family == Family.DEEP ? List.of(true) : List.of(true, false)) {
        Figure ours = jmh.unify(UNIFY, Work.of(family, size, named));
        table.row(
            title(family, size, named),
            ours,
            plain,
            checked,
            jmh.unify(TUPROLOG, work),
            jmh.unify(PROJOG, work),
            ratio(ours, plain));
      }
    }
  }

  void growth() {
    table.start("Growth", "family", "100,000", "1,000,000", "time", "bytes allocated");
    for (Family family : Family.values()) {
      Figure small = jmh.unify(UNIFY, Work.of(family, 100_000, true));
      Figure large = jmh.unify(UNIFY, Work.of(family, 1_000_000, true));
      table.row(family, small, large, ratio(large, small), ratio(large.bytes() / small.bytes()));
    }
  }

  void solver() {
    table.startComparisons("Solver and threads", "time", "against");
    table.compare(
        "snapshot, unify, rollback: 1,000,000 bindings against none",
        jmh.run(SolverBenchmark.class, "tryAndUndo", Map.of("bindings", 1_000_000)),
        jmh.run(SolverBenchmark.class, "tryAndUndo", Map.of("bindings", 0)));
    table.compare(
        "type-like pairs on shared terms: two threads against one",
        jmh.unify(UNIFY, Work.SMALL, 2).per(SmallPairs.COUNT),
        jmh.unify(UNIFY, Work.SMALL).per(SmallPairs.COUNT));
  }

  void conflicts() {
    table.startComparisons("Conflicts", "time", "against");
    for (boolean connected : List.of(false, true)) {
      Map<String, Boolean> parameters = Map.of("connected", connected);
      table.compare(
          "10 culprits among 100,000 "
              + (connected ? "connected" : "unrelated")
              + " equations, against the solve",
          jmh.run(ConflictBenchmark.class, "conflict", parameters),
          jmh.run(ConflictBenchmark.class, "solve", parameters));
    }
    table.compare(
        "every equation needed: 10,000 against 1,000",
        jmh.run(ConflictBenchmark.class, "conflict", Map.of("size", 10_000, "culprits", 10_000)),
        jmh.run(ConflictBenchmark.class, "conflict", Map.of("size", 1000, "culprits", 1000)));
  }

  void inference() {
    table.startComparisons("Inference", "time", "against");
    Figure small = jmh.run(InferenceBenchmark.class, "infer", Map.of("definitions", 10_000));
    table.compare(
        "10,000 definitions, against OCaml's typing phase",
        small,
        Ocaml.typing(InferenceBenchmark.source(10_000)));
    table.compare(
        "100,000 definitions against 10,000",
        jmh.run(InferenceBenchmark.class, "infer", Map.of("definitions", 100_000)),
        small);
  }

  void memory() {
    table.start("Memory", "operation", "bytes allocated");
    bytes(
        "`unifiable`, clash at the root",
        jmh.unify(UNIFIABLE, Work.ROOT_CLASH).per(SmallPairs.COUNT));
    bytes("`unifiable`, type-like pair", jmh.unify(UNIFIABLE, Work.SMALL).per(SmallPairs.COUNT));
    bytes("`unify`, type-like pair", jmh.unify(UNIFY, Work.SMALL).per(SmallPairs.COUNT));
    bytes("a fresh variable", jmh.run(NodeBenchmark.class, "variable", Map.of()));
    bytes("a constant", jmh.run(NodeBenchmark.class, "constant", Map.of()));
    bytes("an application of two arguments", jmh.run(NodeBenchmark.class, "binary", Map.of()));
  }

  String chart() {
    return Chart.draw(
        (family, size) -> jmh.unify(UNIFY, Work.of(family, size, true)),
        (family, size) -> jmh.unify(TUPROLOG, Work.of(family, size, true)));
  }

  private static String title(Family family, int size, boolean named) {
    return family + ", " + count(size) + (named ? "" : ", fresh variables");
  }

  private void bytes(String title, Figure figure) {
    table.row(title, Math.round(figure.bytes()));
  }
}
