package dev.unify.bench.workloads;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unify.Term;
import dev.unify.Var;
import dev.unify.adapt.Adapter;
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
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Equation lists as a compiler would hold them: in records of its own. */
public final class MorelProblems {
  /** A type of that compiler. */
  public sealed interface Tree {}

  public record Unknown(int id) implements Tree {}

  public record Applied(String name, List<Tree> args) implements Tree {}

  public record Pair(Tree left, Tree right) {}

  public static final class TreeAdapter implements Adapter<Tree, String> {
    @Override
    public @Nullable String operator(Tree type) {
      return type instanceof Applied applied ? applied.name() : null;
    }

    @Override
    public List<Tree> children(Tree type) {
      return ((Applied) type).args();
    }

    @Override
    public Tree node(String name, List<Tree> args) {
      return new Applied(name, args);
    }
  }

  private MorelProblems() {}

  /** Reads one list of equations from each line of a UTF-8 file, which may be gzipped. */
  public static List<List<Pair>> read(Path file) {
    List<List<Pair>> problems = new ArrayList<>();
    int number = 0;
    for (String line : text(file).lines().toList()) {
      number++;
      Map<Var<String>, Tree> unknowns = new HashMap<>();
      Function<Term<String>, Tree> convert =
          term ->
              term.<Tree>fold(
                  variable ->
                      unknowns.computeIfAbsent(variable, unused -> new Unknown(unknowns.size())),
                  (op, args) -> new Applied(op.intern(), List.copyOf(args)));
      try {
        problems.add(
            TermParser.equations(line).stream()
                .map(e -> new Pair(convert.apply(e.left()), convert.apply(e.right())))
                .toList());
      } catch (SyntaxException e) {
        throw new IllegalArgumentException(
            file + ", line " + number + ", column " + e.column() + ": " + e.reason(), e);
      }
    }
    problems.removeIf(List::isEmpty);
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
