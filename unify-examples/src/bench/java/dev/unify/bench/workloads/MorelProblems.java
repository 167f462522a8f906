package dev.unify.bench.workloads;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unify.Equation;
import dev.unify.Result;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.syntax.SyntaxException;
import dev.unify.syntax.TermParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Lists of equations as trees. Each holds its sides in turn, and the size of its solution. */
public final class MorelProblems {
  public static final int NO_SOLUTION = -1;

  private MorelProblems() {}

  /** Throws unless each problem's solution binds as many variables as it should. */
  public static void verify(List<Tree> problems, int[] sizes) {
    for (int i = 0; i < sizes.length; i++) {
      checkState(sizes[i] == problems.get(i).number(), "a wrong answer to problem %s", i + 1);
    }
  }

  private static Tree problem(List<Equation<String>> equations) {
    Map<Var<String>, Tree> unknowns = new HashMap<>();
    List<Tree> sides =
        equations.stream()
            .flatMap(equation -> Stream.of(equation.left(), equation.right()))
            .map(
                side ->
                    side.<Tree>fold(
                        variable ->
                            unknowns.computeIfAbsent(
                                variable, unused -> new Tree(null, unknowns.size(), List.of())),
                        (op, args) -> new Tree(op, 0, List.copyOf(args))))
            .toList();
    Result<String> result = Unifier.unify(equations);
    return new Tree(
        "problem", result.isFinished() ? result.orElseThrow().asMap().size() : NO_SOLUTION, sides);
  }

  /** Reads one list of equations from each line of a UTF-8 file, which may be gzipped. */
  public static List<Tree> read(Path file) {
    List<Tree> problems = new ArrayList<>();
    int number = 0;
    for (String line : text(file).lines().toList()) {
      number++;
      try {
        problems.add(problem(TermParser.equations(line)));
      } catch (SyntaxException e) {
        throw new IllegalArgumentException(
            file + ", line " + number + ", column " + e.column() + ": " + e.reason(), e);
      }
    }
    problems.removeIf(problem -> problem.parts().isEmpty());
    checkArgument(!problems.isEmpty(), "%s has no equations", file);
    return problems;
  }

  private static String text(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      if (bytes.length > 1 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B) {
        bytes = new GZIPInputStream(new ByteArrayInputStream(bytes)).readAllBytes();
      }
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot read "
              + file
              + " as UTF-8 text, plain or gzipped ("
              + e.getClass().getSimpleName()
              + ")",
          e);
    }
  }
}
