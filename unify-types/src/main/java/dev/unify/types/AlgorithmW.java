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
 * Infers principal types, with let-polymorphism by levels. It is pure and thread-safe, and uses no
 * stack. The time is near-linear in the program plus the types that its polymorphic names copy,
 * which {@link Environment#withSizeLimit} bounds. The environment costs only the names that are
 * used. There are two exceptions, in which one large type is walked n times: {@code let}s nested n
 * deep that each pass it out to the next, and n errors deep inside it.
 */
public final class AlgorithmW {
  private AlgorithmW() {}

  /** Infers in {@link Environment#standard()}, so free variables get types too. */
  @CheckReturnValue
  public static Inference infer(Expr expr) {
    return infer(expr, Environment.standard());
  }

  /** Infers the type, or else finds all the errors that do not follow from an earlier one. */
  @CheckReturnValue
  public static Inference infer(Expr expr, Environment environment) {
    return result(expr, find(expr, environment));
  }

  /**
   * The same, with warnings.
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
