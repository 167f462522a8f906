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
 * The textbook algorithm W: bottom-up, merging contexts, with one call to {@link Unifier} for each
 * rule. It substitutes into the whole judgment at each step, so its time and its size are quadratic
 * in the expression or worse; use {@link AlgorithmW} to get answers.
 */
public final class Derivation {
  /** The cases of the algorithm. */
  public enum Rule {
    /** A numeral, {@code zero}, a truth value or {@code not}. */
    CONSTANT,
    /** <code>{x : t} ▷ x : t</code>, for a fresh t. */
    VARIABLE,
    /** {@code succ(M)}. */
    SUCC,
    /** {@code pred(M)}. */
    PRED,
    /** {@code iszero(M)}. */
    ISZERO,
    /** {@code if M then P else Q}. */
    IF,
    /** {@code M N}. */
    APPLICATION,
    /** {@code λx. M}. */
    ABSTRACTION,
    /** {@code fix(M)}, or {@code µx. M}. */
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
    /** Copies the lists. */
    public Step {
      premises = List.copyOf(premises);
      equations = List.copyOf(equations);
    }
  }

  /** The expression has a form for which the textbook algorithm has no rule. */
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

    /** Returns where the form stands. */
    public Span span() {
      return new Span(start, end);
    }
  }

  private final List<Step> steps;

  private Derivation(List<Step> steps) {
    this.steps = List.copyOf(steps);
  }

  /**
   * Derives the judgment, or stops at the first rule whose equations have no solution.
   *
   * @throws NotCoveredException if any part of the expression has another form
   */
  public static Derivation of(Expr expr) {
    return new Derivation(
        new TextbookRules().derive(TextbookForms.postorder(expr, NotCoveredException::new)));
  }

  /** Returns the steps, each after its premises. Only the last may lack a judgment. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns the judgment of the whole expression, if it has one. */
  public Optional<Judgment> conclusion() {
    return steps.get(steps.size() - 1).judgment();
  }
}
