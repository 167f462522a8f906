package dev.unify.types;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.unify.syntax.Source;
import dev.unify.types.internal.errors.Spelling;
import dev.unify.types.internal.infer.Findings;
import dev.unify.types.internal.infer.TypingRules;
import java.util.function.Consumer;

/**
 * Infers the most general type of a program in a small ML, with polymorphic {@code let}. Use it to
 * teach type inference, or as a model for a checker of your own.
 *
 * <pre>{@code
 * Inference inference = AlgorithmW.infer(ExprParser.parse("fun f x -> f (f x)"));
 * if (inference instanceof Inference.Typed typed) {
 *   System.out.println(Types.format(typed.type())); // prints (a -> a) -> a -> a
 * }
 * }</pre>
 *
 * <p>Inference is pure and thread-safe, and needs no more stack for a deeper program.
 *
 * <p>Its time is near-linear in the program, plus the types that the uses of polymorphic names
 * copy. {@link Environment#withSizeLimit} bounds those copies. The environment costs only the names
 * that are used. There are two exceptions, in which one large type is walked n times. One is {@code
 * let}s nested n deep that each pass the type out to the next. The other is n errors deep inside
 * the type.
 */
public final class AlgorithmW {
  private AlgorithmW() {}

  /**
   * Infers the type of a program in {@link Environment#standard()}. A free name is no error there,
   * and gets a type of its own.
   */
  @CheckReturnValue
  public static Inference infer(Expr expr) {
    return infer(expr, Environment.standard());
  }

  /**
   * Infers the type of a program that may use the environment's names. If the program has no type,
   * the result lists all the errors that do not follow from an earlier one.
   */
  @CheckReturnValue
  public static Inference infer(Expr expr, Environment environment) {
    return result(expr, find(expr, environment));
  }

  /**
   * Infers as {@link #infer(Expr, Environment)} does, and warns of likely misspellings. In an open
   * environment, {@code suc} for {@code succ} is just a free name, and would otherwise go
   * unnoticed.
   *
   * @param onWarning gets the first use of each free name that is one slip away from a primitive
   */
  @CheckReturnValue
  public static Inference infer(
      Expr expr, Environment environment, Consumer<Source.Label> onWarning) {
    Findings findings = find(expr, environment);
    findings.freeNames().forEach(name -> Spelling.warning(name).ifPresent(onWarning));
    return result(expr, findings);
  }

  private static Findings find(Expr expr, Environment environment) {
    return new TypingRules(requireNonNull(expr, "expr"), environment.known).run();
  }

  private static Inference result(Expr expr, Findings findings) {
    return findings.mistakes().isEmpty()
        ? new Inference.Typed(expr, findings)
        : new Inference.IllTyped(Lists.transform(findings.mistakes(), TypeError::new));
  }
}
