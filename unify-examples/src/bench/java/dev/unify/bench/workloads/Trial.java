package dev.unify.bench.workloads;

import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Result;
import dev.unify.Unifier;
import dev.unify.bench.harness.Tool;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs a peer once, in a JVM that can be abandoned, and compares its verdicts with ours. */
public final class Trial {
  public static final int SECONDS = 10;
  public static final String TIME_OUT = "over " + SECONDS + " s";

  private Trial() {}

  /** Returns what keeps the peer from being measured on this work, or an empty text. */
  public static String obstacle(Contestant peer, String work, List<String> jvmOptions) {
    List<String> command = Tool.java(jvmOptions, Trial.class, peer.name(), work);
    return Tool.output(command, Duration.ofMinutes(5)).orElse(TIME_OUT).strip();
  }

  /** Prints the obstacle, given a contestant and a work. */
  public static void main(String[] args) throws InterruptedException {
    Contestant peer = Contestant.valueOf(args[0]);
    List<List<Equation<Object>>> problems = Work.problems(args[1]);
    IntFunction<Object> solve = peer.prepare(problems);
    try {
      List<Object> answers =
          CompletableFuture.supplyAsync(
                  () -> IntStream.range(0, problems.size()).mapToObj(solve).toList(),
                  task -> new Thread(task).start())
              .get(SECONDS, TimeUnit.SECONDS);
      long wrong =
          IntStream.range(0, problems.size())
              .filter(i -> !agrees(peer, problems.get(i), Contestant.isSolved(answers.get(i))))
              .count();
      System.out.println(wrong == 0 ? "" : "disagrees on " + wrong);
    } catch (TimeoutException e) {
      System.out.println(TIME_OUT);
    } catch (ExecutionException e) {
      System.out.println(
          e.getCause() instanceof StackOverflowError ? "stack overflow" : e.getCause());
    }
    System.exit(0);
  }

  /** Projog has no occurs check, so its verdict on a cyclic problem does not count. */
  private static boolean agrees(Contestant peer, List<Equation<Object>> problem, boolean solved) {
    return Unifier.unify(problem) instanceof Result.NoSolution<Object> none
        ? !solved || (peer == Contestant.PROJOG && none.failure().kind() == Failure.Kind.OCCURS)
        : solved;
  }
}
