package dev.unify.theory;

import com.google.common.base.Splitter;
import dev.unify.Fixtures;
import dev.unify.Solver;
import dev.unify.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A class table as text: {@code class head <= above}, {@code head <= premise & premise} and {@code
 * op: 0 -> 1}.
 */
record Table(List<String> lines) {
  static final Table USUAL =
      of(
          "class eq(A)",
          "class ord(A) <= eq(A)",
          "class num(A)",
          "class real(A) <= num(A) & ord(A)",
          "class none(A)",
          "class conv(A, B)",
          "class elem(C, E) <= eq(E)",
          "class seq(C, E) <= elem(C, E)",
          "elem: 0 -> 1",
          "eq(a)",
          "ord(name)",
          "num(a)",
          "real(a)",
          "eq(b)",
          "eq(g(A)) <= eq(A)",
          "ord(g(A)) <= ord(A)",
          "eq(s(A)) <= eq(A)",
          "ord(s(A)) <= real(A)",
          "eq(f(A, B)) <= eq(A) & eq(B)",
          "eq(r(x(A, y(B, n)))) <= eq(A) & ord(B)",
          "conv(a, b)",
          "conv(g(A), g(B)) <= conv(A, B)",
          "conv(A, s(A)) <= num(A)",
          "elem(g(A), A) <= eq(A)",
          "elem(a, b)",
          "elem(s(C), E) <= elem(C, E)",
          "elem(r(y(A, x(B, n))), B) <= eq(B)",
          "seq(g(A), A) <= ord(A)");

  static Table of(String... lines) {
    return new Table(List.of(lines));
  }

  /** The head, and then the premises. */
  static List<Term<String>> parts(String line) {
    return Splitter.onPattern("<=|&")
        .splitToStream(line.replace("class ", ""))
        .map(Fixtures::t)
        .toList();
  }

  /** Each instance's origin is its line. */
  Classes<String> build() {
    Classes.Builder<String> builder = Classes.builder();
    for (String line : lines) {
      if (line.contains(":")) {
        List<String> words = Splitter.onPattern(":|->").trimResults().splitToList(line);
        builder.dependency(
            words.get(0),
            List.of(Integer.valueOf(words.get(1))),
            List.of(Integer.valueOf(words.get(2))));
        continue;
      }
      List<Term<String>> parts = parts(line);
      if (line.startsWith("class ")) {
        builder.declare(parts.get(0), parts.subList(1, parts.size()));
      } else {
        builder.instance(parts.get(0), parts.subList(1, parts.size()), line);
      }
    }
    return builder.build();
  }

  static Solver<String> solver(Classes<String> classes) {
    return new Solver<>(Samples.ALIASES.and(Samples.ROWS).and(Samples.WILDCARD).and(classes));
  }

  Table shuffled(Random random) {
    List<String> shuffled = new ArrayList<>(lines);
    Collections.shuffle(shuffled, random);
    return new Table(shuffled);
  }
}
