package dev.unify.theory;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One class of a {@link Classes}.
 *
 * @param declaration its head is over distinct variables, and its premises are the superclasses
 * @param determines whether it, or a class above it, has a dependency
 */
record TypeClass<O>(
    InstanceRule<O> declaration,
    ClassInstances<O> instances,
    List<Dependency<O>> dependencies,
    boolean determines) {
  int arity() {
    return declaration.head.term.arity();
  }

  List<Term<O>> superclassesOf(App<O> constraint) {
    if (declaration.premises.isEmpty()) {
      return List.of();
    }
    Map<Var<O>, Term<O>> values = new HashMap<>(4);
    for (int i = 0; i < arity(); i++) {
      values.put((Var<O>) declaration.head.term.arg(i), constraint.arg(i));
    }
    return declaration.premisesFor(values, Var::fresh);
  }
}
