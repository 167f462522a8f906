package dev.unify.bench.workloads;

import com.google.common.collect.ImmutableList;
import dev.unify.Equation;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.Var;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Solvable problems of any size, each hard for some unifiers. */
public enum Family {
  /** {@code x1 = x2, .., xn = a}. */
  CHAIN,

  /** {@code s(s(..X)) = s(s(..z))}. */
  DEEP,
  /** {@code x(i) = f(x(i-1), x(i-1))}, the same for y, and {@code xn = yn}. */
  DOUBLING;

  private static final Signature<Object> SIGNATURE = Signature.variadic();

  List<Equation<Object>> equations(int n) {
    Function<String, List<Term<Object>>> variables =
        prefix ->
            IntStream.rangeClosed(0, n).<Term<Object>>mapToObj(i -> Var.named(prefix + i)).toList();
    List<Term<Object>> x = variables.apply("x");
    return switch (this) {
      case CHAIN -> each(n, i -> Equation.of(x.get(i), i < n ? x.get(i + 1) : SIGNATURE.app("a")));
      case DEEP -> List.of(Equation.of(successors(x.get(0), n), successors(SIGNATURE.app("z"), n)));
      case DOUBLING -> {
        List<Term<Object>> y = variables.apply("y");
        yield ImmutableList.<Equation<Object>>builder()
            .addAll(doubling(x))
            .addAll(doubling(y))
            .add(Equation.of(x.get(n), y.get(n)))
            .build();
      }
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static <T> List<T> each(int n, IntFunction<T> item) {
    return IntStream.rangeClosed(1, n).mapToObj(item).toList();
  }

  private static List<Equation<Object>> doubling(List<Term<Object>> x) {
    return each(
        x.size() - 1, i -> Equation.of(x.get(i), SIGNATURE.app("f", x.get(i - 1), x.get(i - 1))));
  }

  private static Term<Object> successors(Term<Object> term, int n) {
    for (int i = 0; i < n; i++) {
      term = SIGNATURE.app("s", term);
    }
    return term;
  }
}
