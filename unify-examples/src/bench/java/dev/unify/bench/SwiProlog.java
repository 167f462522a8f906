package dev.unify.bench;

import dev.unify.Equation;
import dev.unify.Signature;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Times SWI-Prolog on the same terms, which it builds from a list of their nodes. */
final class SwiProlog {
  private static final String PROGRAM =
      """
      main :-
          current_prolog_flag(argv, [File, Predicate, RunsText]),
          atom_number(RunsText, Runs),
          open(File, read, In),
          read(In, Count),
          functor(Nodes, nodes, Count),
          build(In, Nodes),
          arg(Count, Nodes, pair(Left, Right)),
          garbage_collect,
          forall(between(1, Runs, _), timed(Predicate, Left, Right)).

      build(In, Nodes) :-
          (   read(In, node(Index, Name, Indexes))
          ->  maplist(node(Nodes), Indexes, Args),
              Term =.. [Name | Args],
              arg(Index, Nodes, Term),
              build(In, Nodes)
          ;   true
          ).

      node(Nodes, Index, Term) :- arg(Index, Nodes, Term).

      timed(Predicate, Left, Right) :-
          get_time(Start),
          \\+ \\+ call(Predicate, Left, Right),
          get_time(End),
          Nanos is (End - Start) * 1e9,
          format("~0f~n", [Nanos]).
      """;

  /** For building the terms, on top of the time that a peer is given. */
  private static final int SECONDS_TO_LOAD = 20;

  private final StringBuilder nodes = new StringBuilder();
  private int count;

  private SwiProlog() {}

  static Figure plain(String work) {
    return time(work, "=", 21);
  }

  static Figure withOccursCheck(String work) {
    return time(work, "unify_with_occurs_check", 1);
  }

  /** The work must be one solvable problem; the program fails if Prolog finds no solution. */
  private static Figure time(String work, String predicate, int runs) {
    if (!Tool.isInstalled("swipl")) {
      return Figure.missing("skipped: no swipl");
    }
    String nodes = new SwiProlog().write(Work.asOnePair(Work.problems(work).get(0)));
    return Tool.inScratchFolder(
        folder -> {
          Path program = Files.writeString(folder.resolve("bench.pl"), PROGRAM);
          Path data = Files.writeString(folder.resolve("nodes.txt"), nodes);
          return Tool.output(
                  List.of(
                      "swipl",
                      "--stack-limit=4g",
                      "-g",
                      "main",
                      "-t",
                      "halt",
                      program.toString(),
                      "--",
                      data.toString(),
                      predicate,
                      Integer.toString(runs)),
                  Duration.ofSeconds(Trial.SECONDS + SECONDS_TO_LOAD))
              .map(output -> Figure.ofSamples(output.lines().map(Double::valueOf).toList()))
              .filter(figure -> figure.nanos() <= Trial.SECONDS * 1e9)
              .orElse(Figure.missing(Trial.TIME_OUT));
        });
  }

  /** A variable is an index that has no node. */
  private String write(Equation<Object> pair) {
    Signature.variadic()
        .app("pair", pair.left(), pair.right())
        .<Integer>fold(
            variable -> ++count,
            (op, args) -> {
              nodes.append("node(" + ++count + ", " + op + ", " + args + ").\n");
              return count;
            });
    return count + ".\n" + nodes;
  }
}
