package dev.unify.examples.compiler;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multisets;
import com.google.common.graph.Traverser;
import dev.unify.App;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.theory.Classes;
import dev.unify.theory.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the dictionaries of an instance's superclasses. None may come out of the instance itself,
 * or nothing would ever define it.
 *
 * @param name the instance's origin in the table
 * @param instance its premises and its head
 */
record InstanceCheck(Classes<Op> classes, Solver<Op> solver, String name, Scheme<Op> instance) {
  List<Term<Op>> missingSuperclasses() {
    // A premise that is no smaller than the head may be this very instance, so its superclasses
    // prove nothing.
    List<Term<Op>> usable =
        instance.constraints().stream()
            .filter(premise -> isSmaller(premise) || classes.implied((App<Op>) premise).isEmpty())
            .toList();
    return classes.implied((App<Op>) instance.body()).stream()
        .filter(above -> !instance.constraints().contains(above))
        .filter(
            above -> classes.evidence(solver, above, usable).filter(this::avoidsItself).isEmpty())
        .toList();
  }

  private boolean avoidsItself(Evidence<Op> evidence) {
    Iterable<Evidence<Op>> steps =
        Traverser.<Evidence<Op>>forGraph(Evidence::premises).breadthFirst(evidence);
    return !Iterables.any(steps, step -> step.origin(String.class).equals(Optional.of(name)));
  }

  /** It has fewer nodes than the head, and no variable more often. An alias counts as expanded. */
  private boolean isSmaller(Term<Op> premise) {
    List<Term<Op>> own = nodes(premise);
    List<Term<Op>> ofHead = nodes(instance.body());
    boolean hasFewerNodes = own.size() < ofHead.size();
    own.removeIf(App.class::isInstance);
    return hasFewerNodes
        && Multisets.containsOccurrences(HashMultiset.create(ofHead), HashMultiset.create(own));
  }

  private List<Term<Op>> nodes(Term<Op> term) {
    List<Term<Op>> nodes = new ArrayList<>(List.of(solver.head(term)));
    if (nodes.get(0) instanceof App<Op> app) {
      app.args().forEach(arg -> nodes.addAll(nodes(arg)));
    }
    return nodes;
  }
}
