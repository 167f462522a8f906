package dev.unify.theory;

import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.t;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** One of each ready theory, over the operators that tests write. */
public final class Samples {
  public static final Theory<String> ALIASES = Theories.aliases(Samples::expansion);
  public static final Theory<String> ROWS = Theories.rows(op -> op.matches("[xyz][0-9]*"));
  public static final Theory<String> WILDCARD = Theories.wildcard("error");
  public static final Theory<String> RECURSION = Theories.recursion(op -> op.equals("f"));
  public static final Theory<String> DIF = Theories.disequality("dif");
  public static final Theory<String> CLASSES =
      Theories.instances(
          Map.of(
              t("eq(a)"),
              List.of(),
              t("eq(g(A))"),
              List.of(t("eq(A)")),
              t("eq(s(A))"),
              List.of(t("eq(A)")),
              t("eq(f(A, B))"),
              List.of(t("eq(A)"), t("eq(B)")),
              t("conv(a, B)"),
              List.of(t("eq(B)")),
              t("conv(g(A), g(B))"),
              List.of(t("conv(A, B)")),
              t("same(A, A)"),
              List.of()));
  public static final Theory<String> ALL =
      ALIASES.and(ROWS).and(WILDCARD).and(RECURSION).and(DIF).and(CLASSES);

  private Samples() {}

  /** One layer of an alias, or null. */
  public static Term<String> expansion(App<String> app) {
    return switch (app.op()) {
      case "name" -> t("a");
      case "id" -> app.arg(0);
      case "twice" -> SIG.app("f", app.arg(0), app.arg(0));
      case "tagged" -> SIG.app("g", app.arg(0));
      case "loop" -> t("loop");
      default -> null;
    };
  }

  /** Expands every alias, by plain recursion. */
  public static Term<String> expanded(Term<String> term) {
    if (!(term instanceof App<String> app)) {
      return term;
    }
    return expansion(app) != null
        ? expanded(expansion(app))
        : SIG.app(app.op(), Lists.transform(app.args(), Samples::expanded));
  }

  /** A random term, whose operators are written as in {@code f/2}. */
  public static Term<String> term(
      Random random, int height, List<? extends Term<String>> leaves, String... operators) {
    if (random.nextInt(height + 1) == 0) {
      return leaves.get(random.nextInt(leaves.size()));
    }
    List<String> chosen = Splitter.on('/').splitToList(operators[random.nextInt(operators.length)]);
    return SIG.app(
        chosen.get(0),
        Stream.generate(() -> term(random, height - 1, leaves, operators))
            .limit(Integer.parseInt(chosen.get(1)))
            .toList());
  }
}
