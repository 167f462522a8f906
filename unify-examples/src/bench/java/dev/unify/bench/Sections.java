package dev.unify.bench;

import static dev.unify.bench.harness.Table.count;
import static dev.unify.bench.harness.Table.ratio;
import static dev.unify.bench.workloads.Contestant.PROJOG;
import static dev.unify.bench.workloads.Contestant.TUPROLOG;
import static dev.unify.bench.workloads.Contestant.UNIFIABLE;
import static dev.unify.bench.workloads.Contestant.UNIFY;

import dev.unify.bench.harness.Figure;
import dev.unify.bench.harness.Jmh;
import dev.unify.bench.harness.Table;
import dev.unify.bench.peers.Ocaml;
import dev.unify.bench.workloads.Family;
import dev.unify.bench.workloads.InferenceBenchmark;
import dev.unify.bench.workloads.Work;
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
    table.start("Shared and deep terms", "work", "`unify`", "tuProlog");
    for (Family family : List.of(Family.DOUBLING, Family.DEEP)) {
      String work = Work.of(family, 100_000, true);
      table.row(title(family, 100_000, true), jmh.unify(UNIFY, work), jmh.unify(TUPROLOG, work));
    }
  }

  void inference() {
    table.startComparisons("Inference", "time", "against");
    table.compare(
        "10,000 definitions, against OCaml's typing phase",
        jmh.run(InferenceBenchmark.class, "infer", Map.of("definitions", 10_000)),
        Ocaml.typing(InferenceBenchmark.source(10_000)));
  }

  private static String title(Family family, int size, boolean named) {
    return family + ", " + count(size) + (named ? "" : ", fresh variables");
  }
}
