package dev.unify;

import com.google.common.collect.Lists;
import dev.unify.syntax.TermParser;
import dev.unify.testing.Generators;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Short ways to write terms in tests. */
public final class Fixtures {
  public static final Signature<String> SIG = Signature.variadic();
  public static final Generators<String> GENERATORS =
      Generators.of(List.of("a", "b", "g", "f", "h"), op -> Math.max(0, "_gfh".indexOf(op)));

  private Fixtures() {}

  public static Term<String> t(String text) {
    return TermParser.term(text);
  }

  public static Var<String> v(String name) {
    return Var.named(name);
  }

  public static List<Equation<String>> eqs(String text) {
    return TermParser.equations(text);
  }

  /** Reads {@code X = t, ...} as a substitution. */
  public static Substitution<String> subst(String text) {
    Map<Var<String>, Term<String>> map = new LinkedHashMap<>();
    eqs(text).forEach(e -> map.put((Var<String>) e.left(), e.right()));
    return Substitution.of(map);
  }

  public static Failure<String> failureOf(List<Equation<String>> equations) {
    return ((Result.NoSolution<String>) Unifier.unify(equations)).failure();
  }

  public static <O> Optional<Substitution<O>> solve(List<Equation<O>> equations) {
    return Optional.of(Unifier.unify(equations))
        .filter(Result::isFinished)
        .map(Result::orElseThrow);
  }

  /** {@code s(s(...leaf))}. */
  public static Term<String> deep(int depth, Term<String> leaf) {
    Term<String> term = leaf;
    for (int i = 0; i < depth; i++) {
      term = SIG.app("s", term);
    }
    return term;
  }

  /** {@code t(k+1) = f(t(k), t(k))}. */
  public static Term<String> doubling(int depth, Term<String> leaf) {
    Term<String> term = leaf;
    for (int i = 0; i < depth; i++) {
      term = SIG.app("f", term, term);
    }
    return term;
  }

  public static Term<String> wide(int width, IntFunction<Term<String>> argument) {
    return SIG.app("w", IntStream.range(0, width).mapToObj(argument).toList());
  }

  public static int distinctNodes(Term<String> term) {
    AtomicInteger count = new AtomicInteger();
    term.fold(variable -> count.incrementAndGet(), (op, args) -> count.incrementAndGet());
    return count.get();
  }

  /** Returns 2^bits different strings with one {@link String#hashCode}. */
  public static List<String> collidingNames(int bits) {
    return Lists.cartesianProduct(Collections.nCopies(bits, List.of("Aa", "BB"))).stream()
        .map(parts -> String.join("", parts))
        .toList();
  }
}
