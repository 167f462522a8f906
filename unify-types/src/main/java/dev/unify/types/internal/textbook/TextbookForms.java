package dev.unify.types.internal.textbook;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.unify.syntax.Span;
import dev.unify.types.Derivation.Rule;
import dev.unify.types.Expr;
import dev.unify.types.internal.syntax.ExprTrees;
import dev.unify.types.internal.syntax.Infix;
import dev.unify.types.internal.syntax.Primitives;
import dev.unify.types.internal.syntax.Quoting;
import dev.unify.types.internal.syntax.Trampoline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** Tells which textbook rule applies to each part of an expression. */
public final class TextbookForms {
  record Form(Rule rule, Expr expr, List<Expr> parts) {}

  private static final Map<String, Rule> OPERATORS =
      Map.of(
          "succ",
          Rule.SUCC,
          "pred",
          Rule.PRED,
          "iszero",
          Rule.ISZERO,
          "isZero",
          Rule.ISZERO,
          "fix",
          Rule.FIX,
          Primitives.MU,
          Rule.FIX);
  private static final Set<String> CONSTANTS = Set.of("zero", "True", "False", "not");
  private static final Map<Class<?>, String> UNCOVERED =
      Map.of(
          Expr.Let.class, "`let`",
          Expr.Program.class, "`let`",
          Expr.Tuple.class, "tuples",
          Expr.ListOf.class, "lists",
          Expr.Match.class, "`match`",
          Expr.Ascription.class, "ascriptions");

  private final Set<String> primitives = Primitives.SCHEMES.keySet();
  private final Multiset<String> bound = HashMultiset.create();
  private final Trampoline trampoline = new Trampoline();
  private final List<Form> forms = new ArrayList<>();

  private final BiFunction<String, Span, RuntimeException> notCovered;

  private TextbookForms(BiFunction<String, Span, RuntimeException> notCovered) {
    this.notCovered = notCovered;
  }

  /**
   * Lists the forms, each after its parts.
   *
   * @param notCovered makes what is thrown for a form without a rule, from its description and
   *     place
   */
  public static List<Form> postorder(
      Expr expr, BiFunction<String, Span, RuntimeException> notCovered) {
    TextbookForms walk = new TextbookForms(notCovered);
    walk.trampoline.run(() -> walk.visit(expr, () -> {}));
    return walk.forms;
  }

  private void visit(Expr expr, Runnable then) {
    Form form = classify(expr);
    List<String> names =
        expr instanceof Expr.Lambda lambda ? List.of(parameter(lambda)) : List.of();
    bound.addAll(names);
    trampoline.each(
        form.parts(),
        this::visit,
        () -> {
          names.forEach(bound::remove);
          forms.add(form);
          trampoline.then(then);
        });
  }

  private String parameter(Expr.Lambda lambda) {
    if (lambda.parameter() instanceof Expr.Name name) {
      return name.name();
    }
    throw notCovered.apply("a parameter that is not a plain name", lambda.parameter().span());
  }

  private Form classify(Expr expr) {
    if (Infix.useOf(expr) != null) {
      throw notCovered.apply("infix operators", expr.span());
    } else if (expr instanceof Expr.Name e) {
      if (CONSTANTS.contains(e.name()) && !bound.contains(e.name())) {
        return new Form(Rule.CONSTANT, e, List.of());
      } else if (primitives.contains(e.name()) && !bound.contains(e.name())) {
        String detail = OPERATORS.containsKey(e.name()) ? " without an argument" : "";
        throw notCovered.apply(Quoting.name(e.name()) + detail, e.span());
      }
      return new Form(Rule.VARIABLE, e, List.of());
    } else if (expr instanceof Expr.Apply e) {
      Rule operator =
          e.function() instanceof Expr.Name name && !bound.contains(name.name())
              ? OPERATORS.get(name.name())
              : null;
      return operator == null
          ? new Form(Rule.APPLICATION, e, List.of(e.function(), e.argument()))
          : new Form(operator, e, List.of(e.argument()));
    } else if (expr instanceof Expr.Lambda e) {
      return new Form(Rule.ABSTRACTION, e, List.of(e.body()));
    } else if (expr instanceof Expr.If) {
      return new Form(Rule.IF, expr, ExprTrees.children(expr));
    }
    String uncovered = UNCOVERED.get(expr.getClass());
    if (uncovered != null) {
      throw notCovered.apply(uncovered, expr.span());
    }
    return new Form(Rule.CONSTANT, expr, List.of());
  }
}
