package dev.unify.types;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.types.internal.syntax.ExprTrees;
import dev.unify.types.internal.syntax.Primitives;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;

/** The textbook algorithm: one substitution, and generalization by scanning the environment. */
final class PlainDamasMilner {
  record Poly(Set<Var<TypeOp>> generic, Term<TypeOp> body) {
    static Poly over(Term<TypeOp> type, Collection<Poly> environment, Substitution<TypeOp> known) {
      Set<Var<TypeOp>> generic = new HashSet<>(type.variables());
      for (Poly held : environment) {
        generic.removeAll(Sets.difference(known.apply(held.body()).variables(), held.generic()));
      }
      return new Poly(generic, type);
    }

    static Map<String, Poly> standard() {
      return Maps.transformValues(
          Primitives.SCHEMES, s -> new Poly(Set.copyOf(s.variables()), s.body()));
    }
  }

  private Substitution<TypeOp> known = Substitution.empty();

  /** For closed programs. */
  static Optional<Term<TypeOp>> typeOf(Expr expr) {
    PlainDamasMilner run = new PlainDamasMilner();
    try {
      Term<TypeOp> type = run.infer(expr, Poly.standard());
      return Optional.of(run.known.apply(type));
    } catch (NoSuchElementException noSolution) {
      return Optional.empty();
    }
  }

  private Term<TypeOp> same(Term<TypeOp> a, Term<TypeOp> b) {
    known = known.andThen(Unifier.unify(known.apply(a), known.apply(b)).orElseThrow());
    return a;
  }

  /** Gives each name of a pattern a fresh type. */
  private static Map<String, Poly> binding(Expr pattern, Map<String, Poly> scope) {
    Map<String, Poly> inner = new HashMap<>(scope);
    Iterables.filter(ExprTrees.preorder(pattern), Expr.Name.class)
        .forEach(name -> inner.put(name.name(), new Poly(Set.of(), Var.fresh())));
    return inner;
  }

  private Term<TypeOp> infer(Expr expr, Map<String, Poly> scope) {
    Term<TypeOp> result = Var.fresh();
    if (expr instanceof Expr.Name e) {
      Poly poly = scope.get(e.name());
      return Substitution.of(Maps.toMap(poly.generic(), v -> Var.<TypeOp>fresh()))
          .apply(poly.body());
    } else if (expr instanceof Expr.Lambda e) {
      Map<String, Poly> inner = binding(e.parameter(), scope);
      return Types.arrow(infer(e.parameter(), inner), infer(e.body(), inner));
    } else if (expr instanceof Expr.Apply e) {
      same(infer(e.function(), scope), Types.arrow(infer(e.argument(), scope), result));
      return result;
    } else if (expr instanceof Expr.If e) {
      same(infer(e.condition(), scope), Types.bool());
      return same(infer(e.whenTrue(), scope), infer(e.whenFalse(), scope));
    } else if (expr instanceof Expr.Let e) {
      Expr.Clause binding = Iterables.getOnlyElement(e.definition().bindings());
      Map<String, Poly> inner = binding(binding.pattern(), scope);
      Term<TypeOp> type =
          same(
              infer(binding.pattern(), inner),
              infer(binding.value(), e.definition().recursive() ? inner : scope));
      inner.put(
          ((Expr.Name) binding.pattern()).name(),
          Poly.over(known.apply(type), scope.values(), known));
      return infer(e.body(), inner);
    } else if (expr instanceof Expr.Match e) {
      Term<TypeOp> subject = infer(e.subject(), scope);
      for (Expr.Clause clause : e.cases()) {
        Map<String, Poly> inner = binding(clause.pattern(), scope);
        same(subject, infer(clause.pattern(), inner));
        same(result, infer(clause.value(), inner));
      }
      return result;
    } else if (expr instanceof Expr.Binary e) {
      Term<TypeOp> left = infer(e.left(), scope);
      Term<TypeOp> right = infer(e.right(), scope);
      if (e.operator() == Expr.Operator.CONS) {
        return same(Types.list(left), right);
      }
      same(left, right);
      return e.operator() == Expr.Operator.LESS ? Types.bool() : same(left, Types.nat());
    } else if (expr instanceof Expr.Tuple e) {
      return Types.tuple(e.elements().stream().map(element -> infer(element, scope)).toList());
    } else if (expr instanceof Expr.ListOf e) {
      e.elements().forEach(element -> same(result, infer(element, scope)));
      return Types.list(result);
    }
    return expr instanceof Expr.Bool ? Types.bool() : Types.nat();
  }
}
