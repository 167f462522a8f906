package dev.unify.theory;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The classes of a {@link Classes}, checked against each other. Every compiler builds one as it
 * starts, so that uses plain loops: streams and multimaps would load some 130 classes.
 */
final class ClassTable<O> {
  /** What the builder was told of a dependency. */
  record Arrow<O>(O op, List<Integer> from, List<Integer> to) {}

  private final Map<O, InstanceRule<O>> declared = new LinkedHashMap<>();
  private final Map<O, TypeClass<O>> classes = new HashMap<>();
  private final Faults faults = new Faults();

  /**
   * An entry that is at fault in itself is left out of the later checks.
   *
   * @throws IllegalArgumentException naming all the entries at fault
   */
  ClassTable(
      List<InstanceRule<O>> declarations, List<Arrow<O>> arrows, List<InstanceRule<O>> instances) {
    for (InstanceRule<O> each : declarations) {
      InstanceRule<O> earlier = declared.putIfAbsent(each.op(), each);
      faults.check(earlier == null, "a class is declared twice: %s and %s", earlier, each);
    }
    for (InstanceRule<O> each : declarations) {
      for (Term<O> superclass : each.premises) {
        fits(superclass, "class", each);
      }
    }
    List<InstanceRule<O>> sound = new ArrayList<>();
    Map<O, List<InstanceRule<O>>> instancesOf = new HashMap<>();
    for (InstanceRule<O> each : instances) {
      if (fits(each)) {
        sound.add(each);
        instancesOf.computeIfAbsent(each.op(), unused -> new ArrayList<>()).add(each);
      }
    }
    Map<O, List<Arrow<O>>> arrowsOf = new HashMap<>();
    for (Arrow<O> each : arrows) {
      if (fits(each)) {
        arrowsOf.computeIfAbsent(each.op(), unused -> new ArrayList<>()).add(each);
      }
    }

    for (O op : superclassesFirst()) {
      ClassInstances<O> own =
          ClassInstances.withoutOverlap(instancesOf.getOrDefault(op, List.of()), faults);
      List<Dependency<O>> dependencies = new ArrayList<>();
      for (Arrow<O> each : arrowsOf.getOrDefault(op, List.of())) {
        dependencies.add(new Dependency<>(each, own.rules, faults));
      }

      InstanceRule<O> declaration = requireNonNull(declared.get(op));
      boolean determines = !dependencies.isEmpty();
      for (O superclass : above(op)) {
        TypeClass<O> known = classes.get(superclass);
        determines |= known != null && known.determines();
        if (known == null) {
          faults.check(false, "these classes are their own superclasses: %s", cycle(superclass));
          declaration =
              new InstanceRule<>(declaration.head.term, List.of(), null); // Ends the cycle.
        }
      }
      classes.put(op, new TypeClass<>(declaration, own, List.copyOf(dependencies), determines));
    }
    for (InstanceRule<O> each : sound) {
      checkCoverage(each);
    }
    faults.report();
  }

  /** Each class comes after its superclasses, unless they form a cycle. */
  private List<O> superclassesFirst() {
    List<O> order = new ArrayList<>();
    Set<O> entered = new HashSet<>();
    Deque<O> path = new ArrayDeque<>();
    Deque<Iterator<O>> pending = new ArrayDeque<>();
    pending.push(declared.keySet().iterator());
    while (!path.isEmpty() || pending.element().hasNext()) {
      O next = pending.element().hasNext() ? pending.element().next() : null;
      if (next == null) {
        pending.pop();
        order.add(path.pop());
      } else if (entered.add(next)) {
        path.push(next);
        pending.push(above(next).iterator());
      }
    }
    return order;
  }

  /** The operators of the declared superclasses. */
  private List<O> above(O op) {
    List<O> above = new ArrayList<>();
    for (Term<O> each : requireNonNull(declared.get(op)).premises) {
      if (isDeclared(each)) {
        above.add(((App<O>) each).op());
      }
    }
    return above;
  }

  /** The classes that lie both above and below this one. */
  private List<InstanceRule<O>> cycle(O first) {
    Traverser<O> upwards = Traverser.forGraph(this::above);
    return ImmutableList.copyOf(upwards.breadthFirst(first)).stream()
        .filter(op -> Iterables.contains(upwards.breadthFirst(op), first))
        .map(declared::get)
        .toList();
  }

  private boolean isDeclared(Term<O> use) {
    return use instanceof App<O> app && declared.containsKey(app.op());
  }

  /** A premise may be another theory's constraint, and so need not be declared. */
  private boolean fits(InstanceRule<O> instance) {
    for (Term<O> premise : instance.premises) {
      if (isDeclared(premise)) {
        fits(premise, "instance", instance);
      }
    }
    return fits(instance.head.term, "instance", instance);
  }

  @CanIgnoreReturnValue
  private boolean fits(Term<O> use, String kind, InstanceRule<O> entry) {
    InstanceRule<O> declaration = isDeclared(use) ? declared.get(((App<O>) use).op()) : null;

    if (declaration == null) {
      return faults.check(false, "in the %s %s, the class of %s is not declared", kind, entry, use);
    }
    boolean fits = declaration.head.term.arity() == ((App<O>) use).arity();
    String fault = "in the %s %s, %s has another number of arguments than its class %s";
    return faults.check(fits, fault, kind, entry, use, declaration);
  }

  private boolean fits(Arrow<O> arrow) {
    InstanceRule<O> declaration = declared.get(arrow.op());
    String name = "the dependency " + arrow.from() + " -> " + arrow.to() + " of " + arrow.op();
    boolean fits = faults.check(declaration != null, "%s has no declared class", name);
    for (int i : Iterables.concat(arrow.from(), arrow.to())) {
      boolean isIndex = declaration == null || (i >= 0 && i < declaration.head.term.arity());
      fits &= faults.check(isIndex, "%s has the index %s, which %s lacks", name, i, declaration);
    }
    return fits;
  }

  /**
   * One instance breaks a dependency alone if its {@code to} has a variable that nothing decides.
   */
  private void checkCoverage(InstanceRule<O> instance) {
    App<O> head = instance.head.term;
    for (Dependency<O> each : requireNonNull(classOf(head)).dependencies()) {
      Set<Var<O>> decided =
          decidedBy(Dependency.at(each.from, head).variables(), instance.premises);
      Set<Var<O>> open = Sets.difference(Dependency.at(each.to, head).variables(), decided);
      String fault = "the instance %s breaks the dependency %s, since nothing decides %s";
      faults.check(open.isEmpty(), fault, instance, each, open);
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
      if (typeClass != null && typeClass.determines() && met.add(next)) {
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
      for (Dependency<O> dependency : requireNonNull(classOf(constraint)).dependencies()) {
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
