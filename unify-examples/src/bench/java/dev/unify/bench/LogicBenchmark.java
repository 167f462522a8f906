package dev.unify.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import alice.tuprolog.Prolog;
import alice.tuprolog.Theory;
import alice.tuprolog.exceptions.NoSolutionException;
import dev.unify.Term;
import dev.unify.examples.logic.LogicProgram;
import dev.unify.syntax.TermParser;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The logic example and tuProlog find the first answer to one query. Both check for cycles. */
@State(Scope.Thread)
public class LogicBenchmark {
  /** Each is a head and then its goals. */
  private static final List<List<String>> CLAUSES =
      List.of(
          List.of("app([], Ys, Ys)"),
          List.of("app([X | Xs], Ys, [X | Zs])", "app(Xs, Ys, Zs)"),
          List.of("nrev([], [])"),
          List.of("nrev([X | Xs], Ys)", "nrev(Xs, Zs)", "app(Zs, [X], Ys)"),
          List.of("pick(X, [X | Xs], Xs)"),
          List.of("pick(X, [Y | Xs], [Y | Ys])", "pick(X, Xs, Ys)"),
          List.of("perm([], [])"),
          List.of("perm(Xs, [Y | Ys])", "pick(Y, Xs, Rest)", "perm(Rest, Ys)"),
          List.of("le(z, _)"),
          List.of("le(s(X), s(Y))", "le(X, Y)"),
          List.of("ordered([_])"),
          List.of("ordered([X, Y | Rest])", "le(X, Y)", "ordered([Y | Rest])"),
          List.of("slowsort(Xs, Ys)", "perm(Xs, Ys)", "ordered(Ys)"));

  /** The queries. */
  public enum Query {
    REVERSE("nrev", 30, i -> "e" + i),
    SEARCH("slowsort", 6, i -> "s(".repeat(5 - i) + "z" + ")".repeat(5 - i));

    final String text;

    Query(String predicate, int length, IntFunction<String> element) {
      text =
          IntStream.range(0, length)
              .mapToObj(element)
              .collect(joining(",", predicate + "([", "],Answer)"));
    }
  }

  @Param public Query query = Query.REVERSE;

  private final LogicProgram program = new LogicProgram();
  private final Prolog prolog = new Prolog();
  private Term<String> goal = TermParser.term("none");
  private alice.tuprolog.Term peersGoal = alice.tuprolog.Term.createTerm("none");

  @Setup
  public void load() throws NoSolutionException {
    StringBuilder text = new StringBuilder();
    for (List<String> clause : CLAUSES) {
      program.add(clause.toArray(String[]::new));
      text.append(clause.get(0)).append(clause.size() > 1 ? " :- " : "");
      text.append(String.join(", ", clause.subList(1, clause.size()))).append(".\n");
    }
    prolog.setTheory(Theory.parseWithStandardOperators(text.toString()));
    checkState(
        !prolog.solve(alice.tuprolog.Term.createTerm("app([], X, f(X))")).isSuccess(),
        "no occurs check");
    goal = TermParser.term(query.text);
    peersGoal = alice.tuprolog.Term.createTerm(query.text);
    checkState(ours().equals(TermParser.term(tuProlog().toString())));
  }

  @Benchmark
  public Term<String> ours() {
    return program.answers(goal, 1).get(0);
  }

  @Benchmark
  public alice.tuprolog.Term tuProlog() throws NoSolutionException {
    return prolog.solve(peersGoal.copy()).getSolution();
  }
}
