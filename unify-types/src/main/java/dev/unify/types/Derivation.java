package dev.unify.types;

import dev.unify.Equation;
import dev.unify.Result;
import dev.unify.Unifier;
import dev.unify.syntax.Span;
import dev.unify.types.internal.textbook.TextbookForms;
import dev.unify.types.internal.textbook.TextbookRules;
import java.util.List;
import java.util.Optional;

/**
 * Shows algorithm W as a textbook runs it, one rule at a time. Use it to teach, or to check an
 * exercise.
 *
 * <pre>{@code
 * for (Derivation.Step step : Derivation.of(ExprParser.parse("fun x -> succ(x)")).steps()) {
 *   System.out.println(step.rule());
 * }
 * // prints VARIABLE
 * // prints SUCC
 * // prints ABSTRACTION
 * }</pre>
 *
 * <p>The algorithm works from the leaves up. Each rule merges the contexts of its premises, and
 * calls {@link Unifier} once.
 *
 * <p>To get answers, use {@link AlgorithmW}. A derivation substitutes into the whole judgment at
 * each step, so its time and its size are quadratic in the expression, or worse.
 */
public final class Derivation {
  /** The typing rules, one for each form of expression that a derivation covers. */
  public enum Rule {
    /** A numeral, {@code zero}, a truth value or {@code not}. */
    CONSTANT,
    /** A variable {@code x}, which gets a fresh type {@code t}: {@code {x : t} ▷ x : t}. */
    VARIABLE,
    /** The successor of a number, {@code succ(M)}. */
    SUCC,
    /** The predecessor of a number, {@code pred(M)}. */
    PRED,
    /** The test for zero, {@code iszero(M)}. */
    ISZERO,
    /** A conditional, {@code if M then P else Q}. */
    IF,
    /** A call, {@code M N}. */
    APPLICATION,
    /** A function, {@code λx. M}. */
    ABSTRACTION,
    /** A fixed point, {@code fix(M)} or {@code µx. M}. */
    FIX
  }

  /**
   * One use of a rule. Type variables are named {@code t1}, {@code t2} and so on across all steps.
   *
   * @param rule the rule
   * @param expr the subexpression
   * @param premises the indexes of the earlier steps that it builds on
   * @param equations what it has to solve
   * @param mgu their most general unifier, or why there is none
   * @param judgment what it concludes, if there is a unifier
   */
  public record Step(
      Rule rule,
      Expr expr,
      List<Integer> premises,
      List<Equation<TypeOp>> equations,
      Result<TypeOp> mgu,
      Optional<Judgment> judgment) {
    /** Copies the lists, so you may change yours afterwards. */
    public Step {
      premises = List.copyOf(premises);
      equations = List.copyOf(equations);
    }
  }

  /**
   * Thrown for an expression that has a form without a {@link Rule}, such as {@code let} or a list.
   * {@link AlgorithmW} can still infer its type.
   */
  public static final class NotCoveredException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int start;
    private final int end;

    NotCoveredException(String form, Span span) {
      super(
          "derivations do not cover "
              + form
              + "; they cover numerals, true, false, variables, λ, application, if, and succ, pred,"
              + " iszero and fix with their argument");
      this.start = span.start();
      this.end = span.end();
    }

    /** Returns where that form stands in the source. */
    public Span span() {
      return new Span(start, end);
    }
  }

  private final List<Step> steps;

  private Derivation(List<Step> steps) {
    this.steps = List.copyOf(steps);
  }

  /**
   * Runs the algorithm on an expression. If the expression has no type, the derivation ends at the
   * first rule whose equations have no solution.
   *
   * @throws NotCoveredException if any part of the expression has a form without a {@link Rule}
   */
  public static Derivation of(Expr expr) {
    return new Derivation(
        new TextbookRules().derive(TextbookForms.postorder(expr, NotCoveredException::new)));
  }

  /**
   * Returns the steps, each after the steps that it builds on. Only the last step may lack a
   * judgment.
   */
  public List<Step> steps() {
    return steps;
  }

  /** Returns the judgment of the whole expression. It is empty if the expression has no type. */
  public Optional<Judgment> conclusion() {
    return steps.get(steps.size() - 1).judgment();
  }
}
