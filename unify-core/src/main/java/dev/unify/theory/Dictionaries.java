package dev.unify.theory;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.unify.App;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The evidence that some assumptions give at once: themselves, and their superclasses. */
final class Dictionaries<O> {
  private final Solver<O> solver;

  /** Nearest first, so that no dictionary is taken out of another without need. */
  private final List<Evidence<O>> all = new ArrayList<>();

  private final Map<Term<O>, Evidence<O>> byConstraint = new HashMap<>();

  /** For a goal that is equal to one of them only under a theory. Made when first needed. */
  private @Nullable ListMultimap<List<Object>, Evidence<O>> byRoot;

  /** The assumptions are resolved. */
  Dictionaries(ClassTable<O> table, Solver<O> solver, List<Term<O>> assumptions) {
    this.solver = solver;
    assumptions.forEach(
        assumption -> add(new Evidence<>(Evidence.Kind.ASSUMPTION, assumption, List.of(), null)));
    for (int i = 0; i < all.size(); i++) {
      App<O> constraint = (App<O>) all.get(i).constraint();
      TypeClass<O> typeClass = table.fitting(constraint);
      for (Term<O> above :
          typeClass == null ? List.<Term<O>>of() : typeClass.superclassesOf(constraint)) {
        add(new Evidence<>(Evidence.Kind.SUPERCLASS, above, List.of(all.get(i)), null));
      }
    }
  }

  private void add(Evidence<O> evidence) {
    if (evidence.constraint() instanceof App<O>
        && byConstraint.putIfAbsent(evidence.constraint(), evidence) == null) {
      all.add(evidence);
    }
  }

  @Nullable Evidence<O> find(App<O> goal) {
    Evidence<O> same = byConstraint.get(goal);
    return same != null || all.isEmpty()
        ? same
        : solver.inspect(goal, context -> search(goal, context)).orElse(null);
  }

  private Optional<Evidence<O>> search(App<O> goal, Theory.Context<O> context) {
    if (byRoot == null) {
      byRoot = Multimaps.index(all, each -> root((App<O>) each.constraint(), context));
    }
    List<Object> root = root(goal, context);
    for (Evidence<O> each :
        root.size() == 1
            ? all
            : Iterables.concat(byRoot.get(root), byRoot.get(List.of(goal.op())))) {
      if (context.compare(goal, each.constraint()) == Theory.Comparison.EQUAL) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  /** The class, and the head of its first argument unless a theory has a say in that. */
  private static <O> List<Object> root(App<O> constraint, Theory.Context<O> context) {
    Term<O> head = constraint.arity() == 0 ? null : context.head(constraint.arg(0));
    return head instanceof Var<O>
        ? List.of(constraint.op(), head)
        : head instanceof App<O> app && context.isFree(app)
            ? List.of(constraint.op(), app.op())
            : List.of(constraint.op());
  }
}
