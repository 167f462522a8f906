package dev.unify.examples.logic;

import dev.unify.Term;
import dev.unify.syntax.TermParser;
import java.util.ArrayList;
import java.util.List;

/** Asks a few queries of a {@link LogicProgram}. */
public final class LogicExample {
  private static final int MOST_ANSWERS = 4;

  private LogicExample() {}

  static LogicProgram program() {
    LogicProgram program = new LogicProgram();
    program.add("append([], Ys, Ys)");
    program.add("append([X | Xs], Ys, [X | Zs])", "append(Xs, Ys, Zs)");
    program.add("member(X, Xs)", "append(_, [X | _], Xs)");
    program.add("same(X, X)");
    return program;
  }

  /** Returns the lines of the demonstration. */
  public static List<String> run() {
    List<String> lines = new ArrayList<>();
    for (String query :
        List.of(
            "append(Front, Back, [1, 2])",
            "member(pair(b, V), [pair(a, 1), pair(b, 2)])",
            "member(a, List)",
            "same(X, f(X))")) {
      lines.add("?- " + query);
      List<Term<String>> answers = program().answers(TermParser.term(query), MOST_ANSWERS);
      answers.forEach(answer -> lines.add("   " + TermParser.printer().print(answer)));
      if (answers.isEmpty()) {
        lines.add("   no");
      }
    }
    return lines;
  }
}
