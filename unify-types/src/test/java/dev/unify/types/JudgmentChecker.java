package dev.unify.types;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import dev.unify.App;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.match.Matching;
import dev.unify.types.PlainDamasMilner.Poly;
import dev.unify.types.internal.syntax.ExprTrees;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Checks an annotated term by the node rules, without unifying anything. The instance at each use
 * of a name or of {@code []} is taken from {@link Inference.Typed#typeAt}, and checked too.
 */
record JudgmentChecker(Inference.Typed typed) {
  void check() {
    same(type(typed.annotated(), Poly.standard()), typed.type());
  }

  private static Term<TypeOp> same(Term<TypeOp> a, Term<TypeOp> b) {
    assertThat(a).isEqualTo(b);
    return a;
  }

  private static Term<TypeOp> part(Term<TypeOp> type, TypeOp op, int index) {
    assertThat(((App<TypeOp>) type).op()).isEqualTo(op);
    return ((App<TypeOp>) type).arg(index);
  }

  private static Map<String, Poly> binding(Expr pattern, Map<String, Poly> scope) {
    Map<String, Poly> inner = new HashMap<>(scope);
    for (Expr.Ascription binder :
        Iterables.filter(ExprTrees.preorder(pattern), Expr.Ascription.class)) {
      inner.put(((Expr.Name) binder.expr()).name(), new Poly(Set.of(), binder.type()));
    }
    return inner;
  }

  private Term<TypeOp> type(Expr expr, Map<String, Poly> scope) {
    Term<TypeOp> claimed = typed.typeAt(expr.span()).orElseThrow();
    return same(derived(expr, scope, claimed), claimed);
  }

  private Term<TypeOp> derived(Expr expr, Map<String, Poly> scope, Term<TypeOp> claimed) {
    if (expr instanceof Expr.Name e) {
      Poly poly = scope.get(e.name());
      return Matching.match(poly.body(), claimed)
          .orElseThrow()
          .restrict(poly.generic())
          .apply(poly.body());
    } else if (expr instanceof Expr.Ascription e) {
      return same(e.type(), type(e.expr(), scope));
    } else if (expr instanceof Expr.Lambda e) {
      Map<String, Poly> inner = binding(e.parameter(), scope);
      return Types.arrow(type(e.parameter(), inner), type(e.body(), inner));
    } else if (expr instanceof Expr.Apply e) {
      Term<TypeOp> function = type(e.function(), scope);
      same(part(function, TypeOp.ARROW, 0), type(e.argument(), scope));
      return part(function, TypeOp.ARROW, 1);
    } else if (expr instanceof Expr.If e) {
      same(type(e.condition(), scope), Types.bool());
      return same(type(e.whenTrue(), scope), type(e.whenFalse(), scope));
    } else if (expr instanceof Expr.Let e) {
      Expr.Clause binding = Iterables.getOnlyElement(e.definition().bindings());
      Expr.Ascription binder = (Expr.Ascription) binding.pattern();
      Map<String, Poly> inner = binding(binder, scope);
      same(binder.type(), type(binding.value(), e.definition().recursive() ? inner : scope));
      inner.put(
          ((Expr.Name) binder.expr()).name(),
          Poly.over(binder.type(), scope.values(), Substitution.empty()));
      return type(e.body(), inner);
    } else if (expr instanceof Expr.Match e) {
      for (Expr.Clause clause : e.cases()) {
        Map<String, Poly> inner = binding(clause.pattern(), scope);
        same(type(e.subject(), scope), type(clause.pattern(), inner));
        same(claimed, type(clause.value(), inner));
      }
      return claimed;
    } else if (expr instanceof Expr.Binary e) {
      Term<TypeOp> left = type(e.left(), scope);
      boolean cons = e.operator() == Expr.Operator.CONS;
      Term<TypeOp> right = same(cons ? Types.list(left) : left, type(e.right(), scope));
      return cons
          ? right
          : e.operator() == Expr.Operator.LESS ? Types.bool() : same(left, Types.nat());
    } else if (expr instanceof Expr.Tuple e) {
      return Types.tuple(e.elements().stream().map(element -> type(element, scope)).toList());
    } else if (expr instanceof Expr.ListOf e) {
      Term<TypeOp> element = part(claimed, TypeOp.LIST, 0);
      e.elements().forEach(item -> same(element, type(item, scope)));
      return claimed;
    }
    return expr instanceof Expr.Bool ? Types.bool() : Types.nat();
  }
}
