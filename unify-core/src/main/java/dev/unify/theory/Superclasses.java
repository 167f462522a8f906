package dev.unify.theory;

import static java.util.Objects.requireNonNull;

import dev.unify.App;
import dev.unify.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Orders classes by their declarations. */
final class Superclasses {
  private Superclasses() {}

  /**
   * Each class comes after its superclasses, which must all be declared.
   *
   * @throws IllegalArgumentException naming a cycle
   */
  static <O> Set<O> first(Map<O, InstanceRule<O>> declared) {
    Set<O> done = new LinkedHashSet<>();
    Set<O> entered = new HashSet<>();
    List<O> path = new ArrayList<>();
    Deque<Iterator<O>> stack = new ArrayDeque<>(List.of(declared.keySet().iterator()));
    while (stack.element().hasNext() || !path.isEmpty()) {
      if (!stack.element().hasNext()) {
        stack.pop();
        done.add(path.remove(path.size() - 1));
        continue;
      }
      O op = stack.element().next();
      if (entered.add(op)) {
        path.add(op);
        List<O> above = new ArrayList<>();
        for (Term<O> superclass : requireNonNull(declared.get(op)).premises) {
          above.add(((App<O>) superclass).op());
        }
        stack.push(above.iterator());
      } else if (!done.contains(op)) {
        throw new IllegalArgumentException(
            "these classes are their own superclasses: "
                + path.subList(path.indexOf(op), path.size()).stream().map(declared::get).toList());
      }
    }
    return done;
  }
}
