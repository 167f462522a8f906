package dev.unify.types;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.unify.types.internal.infer.Findings;
import dev.unify.types.internal.infer.TypingRules;

/**
 * Infers principal types, with let-polymorphism by levels. It is pure and thread-safe, and uses no
 * stack. The time is near-linear in the program plus the types that its polymorphic names copy,
 * which {@link Environment#withSizeLimit} bounds.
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
    Findings findings =
        new TypingRules(requireNonNull(expr, "expr"), environment.assumptions()).run();
    return findings.mistakes().isEmpty()
        ? new Inference.Typed(expr, findings)
        : new Inference.IllTyped(Lists.transform(findings.mistakes(), TypeError::new));
  }
}
