package dev.unify.theory;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classes of a {@link Classes}, checked against each other. */
final class ClassTable<O> {
  /** What the builder was told of a dependency. */
  record Arrow<O>(O op, List<Integer> from, List<Integer> to) {}

  private final Map<O, TypeClass<O>> classes = new HashMap<>();

  /**
   * @throws IllegalArgumentException naming the entries at fault
   */
  ClassTable(
      List<InstanceRule<O>> declarations, List<Arrow<O>> arrows, List<InstanceRule<O>> instances) {
    Map<O, InstanceRule<O>> declared = new LinkedHashMap<>();
    for (InstanceRule<O> declaration : declarations) {
      InstanceRule<O> earlier = declared.put(declaration.head.term.op(), declaration);
      checkArgument(earlier == null, "a class is declared twice: %s and %s", earlier, declaration);
    }
    for (InstanceRule<O> declaration : declarations) {
      declaration.premises.forEach(
          superclass -> checkUse(declared, superclass, true, "the class", declaration));
    }
    for (InstanceRule<O> instance : instances) {
      checkUse(declared, instance.head.term, true, "the instance", instance);
      instance.premises.forEach(
          premise -> checkUse(declared, premise, false, "the instance", instance));
    }
    arrows.forEach(arrow -> check(arrow, declared.get(arrow.op())));

    ListMultimap<O, InstanceRule<O>> instancesOf =
        Multimaps.index(instances, rule -> rule.head.term.op());
    ListMultimap<O, Arrow<O>> arrowsOf = Multimaps.index(arrows, Arrow::op);
    for (O op : Superclasses.first(declared)) {
      InstanceRule<O> declaration = requireNonNull(declared.get(op));
      ClassInstances<O> own = ClassInstances.withoutOverlap(instancesOf.get(op));
      List<Dependency<O>> dependencies =
          arrowsOf.get(op).stream()
              .map(arrow -> new Dependency<>(arrow.from(), arrow.to(), own.rules))
              .toList();
      boolean determines =
          arrowsOf.containsKey(op)
              || declaration.premises.stream()
                  .anyMatch(above -> requireNonNull(classOf(above)).determines);
      classes.put(op, new TypeClass<>(declaration, own, dependencies, determines));
    }
    instances.forEach(this::checkCoverage);
  }

  /** A premise may be another theory's constraint, and so need not be declared. */
  private static <O> void checkUse(
      Map<O, InstanceRule<O>> declared,
      Term<O> use,
      boolean mustBeClass,
      String kind,
      InstanceRule<O> entry) {
    InstanceRule<O> declaration = use instanceof App<O> app ? declared.get(app.op()) : null;
    checkArgument(
        declaration != null || !mustBeClass,
        "in %s %s, the class of %s is not declared",
        kind,
        entry,
        use);
    checkArgument(
        declaration == null || declaration.head.term.arity() == ((App<O>) use).arity(),
        "in %s %s, %s has another number of arguments than its class %s",
        kind,
        entry,
        use,
        declaration);
  }

  private static <O> void check(Arrow<O> arrow, @Nullable InstanceRule<O> declaration) {
    String dependency =
        "the dependency " + arrow.from() + " -> " + arrow.to() + " of " + arrow.op();
    if (declaration == null) {
      throw new IllegalArgumentException(dependency + " has no declared class");
    }
    for (int index : Iterables.concat(arrow.from(), arrow.to())) {
      checkArgument(
          index >= 0 && index < declaration.head.term.arity(),
          "%s has the index %s, which %s lacks",
          dependency,
          index,
          declaration);
    }
  }

  /**
   * One instance breaks a dependency alone if its {@code to} has a variable that nothing decides.
   */
  private void checkCoverage(InstanceRule<O> instance) {
    App<O> head = instance.head.term;
    for (Dependency<O> dependency : requireNonNull(classOf(head)).dependencies) {
      Set<Var<O>> given = Dependency.at(dependency.from, head).variables();
      Set<Var<O>> open =
          Sets.difference(
              Dependency.at(dependency.to, head).variables(), decidedBy(given, instance.premises));
      checkArgument(
          open.isEmpty(),
          "the instance %s breaks the dependency %s, since nothing decides %s",
          instance,
          dependency,
          open);
    }
  }

  @Nullable TypeClass<O> classOf(Term<O> constraint) {
    return constraint instanceof App<O> app ? classes.get(app.op()) : null;
  }

  /** Null also if the constraint has the wrong number of arguments. */
  @Nullable TypeClass<O> fitting(App<O> constraint) {
    TypeClass<O> typeClass = classes.get(constraint.op());
    return typeClass != null && typeClass.arity() == constraint.arity() ? typeClass : null;
  }

  /** The direct ones, in the order of the declaration. A constraint of no class here has none. */
  List<Term<O>> superclassesOf(Term<O> constraint) {
    TypeClass<O> typeClass = constraint instanceof App<O> app ? fitting(app) : null;
    return typeClass == null ? List.of() : typeClass.superclassesOf((App<O>) constraint);
  }

  /** Those of the constraints and their superclasses that have a dependency, or one above them. */
  List<App<O>> determining(List<? extends Term<O>> constraints) {
    List<App<O>> found = new ArrayList<>(2);
    Set<Term<O>> met = new HashSet<>(4);
    Deque<Term<O>> queue = new ArrayDeque<>(constraints);
    for (Term<O> next = queue.poll(); next != null; next = queue.poll()) {
      TypeClass<O> typeClass = next instanceof App<O> app ? fitting(app) : null;
      if (typeClass != null && typeClass.determines && met.add(next)) {
        found.add((App<O>) next);
        queue.addAll(typeClass.superclassesOf((App<O>) next));
      }
    }
    return found;
  }

  /** The variables, and all that the constraints' dependencies decide from them, in linear time. */
  Set<Var<O>> decidedBy(Set<Var<O>> given, List<Term<O>> constraints) {
    record Link<O>(Set<Var<O>> missing, Set<Var<O>> then) {}
    ListMultimap<Var<O>, Link<O>> links = ArrayListMultimap.create();
    Deque<Var<O>> queue = new ArrayDeque<>(given);
    // What another theory's constraint decides cannot be told from here.
    constraints.forEach(each -> queue.addAll(classOf(each) == null ? each.variables() : Set.of()));
    for (App<O> constraint : determining(constraints)) {
      for (Dependency<O> dependency : requireNonNull(classOf(constraint)).dependencies) {
        Link<O> link =
            new Link<>(
                new HashSet<>(Dependency.at(dependency.from, constraint).variables()),
                Dependency.at(dependency.to, constraint).variables());
        link.missing().forEach(variable -> links.put(variable, link));
        queue.addAll(link.missing().isEmpty() ? link.then() : Set.of());
      }
    }
    Set<Var<O>> decided = new HashSet<>();
    for (Var<O> next = queue.poll(); next != null; next = queue.poll()) {
      for (Link<O> link : decided.add(next) ? links.get(next) : List.<Link<O>>of()) {
        link.missing().remove(next);
        queue.addAll(link.missing().isEmpty() ? link.then() : Set.of());
      }
    }
    return decided;
  }
}
