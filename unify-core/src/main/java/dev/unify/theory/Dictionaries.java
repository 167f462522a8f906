package dev.unify.theory;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory.Context;
import dev.unify.theory.Evidence.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the steps of the solver's own search into {@link Evidence}. */
record Dictionaries<O>(ClassTable<O> table, Context<O> context) {
  /** The assumptions are resolved. */
  Optional<Evidence<O>> find(Term<O> goal, List<Term<O>> assumptions) {
    return isClass(goal) ? context.prove(goal, given(assumptions), this::step) : Optional.empty();
  }

  /**
   * The assumptions and their superclasses, nearest first, so that none is taken apart needlessly.
   */
  private Map<Term<O>, Evidence<O>> given(List<Term<O>> assumptions) {
    Deque<Evidence<O>> queue = new ArrayDeque<>();
    for (Term<O> each : assumptions) {
      queue.add(new Evidence<>(Kind.ASSUMPTION, each, List.of(), null, queue.size()));
    }
    Map<Term<O>, Evidence<O>> given = new LinkedHashMap<>();
    for (Evidence<O> next = queue.poll(); next != null; next = queue.poll()) {
      Term<O> head = context.head(next.constraint());
      boolean isNew = given.putIfAbsent(head, next) == null;
      List<Term<O>> above = isNew ? table.superclassesOf(head) : List.of();
      for (int i = 0; i < above.size(); i++) {
        queue.add(new Evidence<>(Kind.SUPERCLASS, above.get(i), List.of(next), null, i));
      }
    }
    return given;
  }

  /** Null if the goal held because of an error type. Another theory's goal gets a stand-in. */
  private @Nullable Evidence<O> step(App<O> goal, List<Evidence<O>> premises) {
    TypeClass<O> typeClass = table.classOf(goal);
    Object origin = null;
    if (typeClass != null) {
      List<ClassInstances.Match<O>> matches =
          typeClass.instances().choose(goal, true, context).matches();
      if (matches.size() != 1 || matches.get(0).rule().premises.size() != premises.size()) {
        return null;
      }
      origin = matches.get(0).rule().origin;
    }
    List<Evidence<O>> own = premises.stream().filter(each -> isClass(each.constraint())).toList();
    return new Evidence<>(Kind.INSTANCE, goal, own, origin, -1);
  }

  private boolean isClass(Term<O> constraint) {
    return table.classOf(context.head(constraint)) != null;
  }
}
