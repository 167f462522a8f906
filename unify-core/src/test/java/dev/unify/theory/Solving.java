package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.unify.Equation;
import dev.unify.Fixtures;
import dev.unify.Outcome;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.statistics.Statistics;

/** A solver under every ready theory, with short ways to ask it. */
abstract class Solving {
  final Solver<String> solver = new Solver<>(Samples.ALL);

  /** The message, or {@code success}. Each equation's origin is its own text. */
  String add(String equations) {
    return text(outcome(equations));
  }

  Outcome<String> outcome(String equations) {
    return solver.unifyAll(Lists.transform(eqs(equations), e -> e.withOrigin(e.toString())));
  }

  String require(String constraint) {
    return text(solver.require(t(constraint), constraint));
  }

  String resolved(String term) {
    return solver.resolve(t(term)).toString();
  }

  static String text(Outcome<String> outcome) {
    return outcome.succeeded() ? "success" : outcome.failure().message();
  }

  static void succeeds(Outcome<String> outcome) {
    assertThat(text(outcome)).isEqualTo("success");
  }

  static List<String> blamed(Outcome<String> outcome) {
    return Lists.transform(outcome.failure().conflict(), e -> e.origin(String.class).orElseThrow());
  }

  static final List<Term<String>> LEAVES = List.of(v("A"), v("B"), v("C"), v("D"), t("a"), t("b"));

  static List<Equation<String>> randomEquations(Random random, String... operators) {
    return Stream.generate(
            () ->
                Equation.of(
                    Samples.term(random, 2, LEAVES, operators),
                    Samples.term(random, 3, LEAVES, operators)))
        .limit(1 + random.nextInt(3))
        .toList();
  }

  /** Fails unless each verdict was met often. */
  static void expectBothVerdicts(boolean verdict) {
    Statistics.collect(verdict);
    Statistics.coverage(
        cover -> {
          cover.check(true).percentage(share -> share > 5);
          cover.check(false).percentage(share -> share > 5);
        });
  }

  /** Each rule is {@code head} or {@code head <= premise & premise}. They keep their order. */
  static Theory<String> instances(String... rules) {
    Map<Term<String>, List<Term<String>>> table = new LinkedHashMap<>();
    for (String rule : rules) {
      List<Term<String>> parts =
          Splitter.onPattern("<=|&").splitToStream(rule).map(Fixtures::t).toList();
      table.put(parts.get(0), parts.subList(1, parts.size()));
    }
    return Theories.instances(table);
  }
}
