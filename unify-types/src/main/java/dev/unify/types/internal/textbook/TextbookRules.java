package dev.unify.types.internal.textbook;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.unify.Equation;
import dev.unify.Result;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.types.Derivation;
import dev.unify.types.Derivation.Step;
import dev.unify.types.Expr;
import dev.unify.types.Judgment;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import dev.unify.types.internal.syntax.Annotator;
import dev.unify.types.internal.syntax.Primitives;
import dev.unify.types.internal.textbook.TextbookForms.Form;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules of a {@link Derivation}. */
public final class TextbookRules {
  /** A step that no later one has used yet, with the types of its binders from left to right. */
  private record Premise(int index, Judgment judgment, List<Term<TypeOp>> binders) {}

  private final List<Premise> unused = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private int variables;

  public List<Step> derive(List<Form> postorder) {
    for (Form form : postorder) {
      if (!apply(form)) {
        break;
      }
    }
    return steps;
  }

  private boolean apply(Form form) {
    List<Premise> top = unused.subList(unused.size() - form.parts().size(), unused.size());
    List<Premise> premises = List.copyOf(top);
    top.clear();

    List<Equation<TypeOp>> equations = agreement(premises);
    Map<String, Term<TypeOp>> context = new LinkedHashMap<>();
    List<Term<TypeOp>> binders = new ArrayList<>();
    for (Premise premise : premises) {
      premise.judgment().context().forEach(context::putIfAbsent);
      binders.addAll(premise.binders());
    }
    List<Term<TypeOp>> types = Lists.transform(premises, premise -> premise.judgment().type());
    Term<TypeOp> type =
        switch (form.rule()) {
          case CONSTANT -> constantType(form.expr());
          case VARIABLE -> context.computeIfAbsent(((Expr.Name) form.expr()).name(), x -> fresh());
          case SUCC, PRED, ISZERO -> {
            equations.add(Equation.of(types.get(0), Types.nat()));
            yield form.rule() == Derivation.Rule.ISZERO ? Types.bool() : Types.nat();
          }
          case IF -> {
            equations.add(Equation.of(types.get(1), types.get(2)));
            equations.add(Equation.of(types.get(0), Types.bool()));
            yield types.get(1);
          }
          case APPLICATION, FIX -> {
            Term<TypeOp> t = fresh();
            Term<TypeOp> argument = form.rule() == Derivation.Rule.FIX ? t : types.get(1);
            equations.add(Equation.of(types.get(0), Types.arrow(argument, t)));
            yield t;
          }
          case ABSTRACTION -> {
            Expr parameter = ((Expr.Lambda) form.expr()).parameter();
            Term<TypeOp> known = context.remove(((Expr.Name) parameter).name());
            binders.add(0, known == null ? fresh() : known);
            yield Types.arrow(binders.get(0), types.get(0));
          }
        };

    Result<TypeOp> mgu = Unifier.unify(equations);
    Optional<Judgment> judgment = Optional.empty();
    if (mgu instanceof Result.Finished<TypeOp> finished) {
      Substitution<TypeOp> s = finished.substitution();
      context.replaceAll((name, assumed) -> s.apply(assumed));
      binders.replaceAll(s::apply);
      judgment =
          Optional.of(
              new Judgment(context, Annotator.annotate(form.expr(), binders), s.apply(type)));
      unused.add(new Premise(steps.size(), judgment.get(), binders));
    }
    List<Integer> indexes = Lists.transform(premises, Premise::index);
    steps.add(new Step(form.rule(), form.expr(), indexes, equations, mgu, judgment));
    return mgu.isFinished();
  }

  private static Term<TypeOp> constantType(Expr constant) {
    if (constant instanceof Expr.Name name) {
      return requireNonNull(Primitives.SCHEMES.get(name.name())).body();
    }
    return constant instanceof Expr.Bool ? Types.bool() : Types.nat();
  }

  /** A variable that two contexts hold must have one type in both. */
  private static List<Equation<TypeOp>> agreement(List<Premise> premises) {
    List<Equation<TypeOp>> equations = new ArrayList<>();
    for (int i = 0; i < premises.size(); i++) {
      for (Premise later : premises.subList(i + 1, premises.size())) {
        Map<String, Term<TypeOp>> own = premises.get(i).judgment().context();
        Map<String, Term<TypeOp>> other = later.judgment().context();
        for (String name : Sets.intersection(own.keySet(), other.keySet())) {
          equations.add(
              Equation.of(requireNonNull(own.get(name)), requireNonNull(other.get(name))));
        }
      }
    }
    return equations;
  }

  private Term<TypeOp> fresh() {
    return Var.named("t" + ++variables);
  }
}
