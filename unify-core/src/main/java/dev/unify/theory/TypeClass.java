package dev.unify.theory;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One class of a {@link Classes}. */
final class TypeClass<O> {
  /** Its head is over distinct variables, and its premises are the superclasses. */
  private final InstanceRule<O> declaration;

  final ClassInstances<O> instances;
  final List<Dependency<O>> dependencies;

  /** Whether it, or a class above it, has a dependency. */
  final boolean determines;

  TypeClass(
      InstanceRule<O> declaration,
      ClassInstances<O> instances,
      List<Dependency<O>> dependencies,
      boolean determines) {
    this.declaration = declaration;
    this.instances = instances;
    this.dependencies = List.copyOf(dependencies);
    this.determines = determines;
  }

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
    return declaration.premisesFor(values);
  }
}
