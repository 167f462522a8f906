package dev.unify.theory;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Signature;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.match.TermIndex;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * A functional dependency of one class: its arguments at {@code from} decide those at {@code to}.
 */
final class Dependency<O> {
  final List<Integer> from;
  final List<Integer> to;
  private final List<Integer> both;

  /** Each instance, with just its {@code from} as the head and its {@code to} as the premises. */
  private final ClassInstances<O> projections;

  /** For each of those, the pattern of a goal that it can teach nothing. */
  private final IdentityHashMap<InstanceRule<O>, Pattern<O>> settled = new IdentityHashMap<>();

  /**
   * @throws IllegalArgumentException if two instances disagree
   */
  Dependency(List<Integer> from, List<Integer> to, List<InstanceRule<O>> instances) {
    this.from = from;
    this.to = to;
    this.both = ImmutableList.<Integer>builder().addAll(from).addAll(to).build();
    List<InstanceRule<O>> rules = new ArrayList<>();
    TermIndex<O, InstanceRule<O>> earlier = new TermIndex<>();
    for (InstanceRule<O> instance : instances) {
      App<O> head = instance.head.term;
      earlier.unifiable(at(from, head)).forEach(other -> checkAgree(other, instance));
      earlier.put(at(from, head), instance);
      InstanceRule<O> projection = new InstanceRule<>(at(from, head), at(to, head).args(), null);
      rules.add(projection);
      settled.put(projection, new Pattern<>(at(both, head)));
    }
    this.projections = new ClassInstances<>(rules);
  }

  private void checkAgree(InstanceRule<O> first, InstanceRule<O> second) {
    Substitution<O> unifier =
        Unifier.unify(at(from, first.head.term), at(from, second.head.term)).orElseThrow();
    checkArgument(
        unifier.apply(at(to, first.head.term)).equals(unifier.apply(at(to, second.head.term))),
        "the instances %s and %s break the dependency %s",
        first,
        second,
        this);
  }

  /** The constraint's operator over only some of its arguments. */
  static <O> App<O> at(List<Integer> indexes, App<O> constraint) {
    return Signature.<O>variadic().app(constraint.op(), Lists.transform(indexes, constraint::arg));
  }

  /**
   * The equations that the constraint's peers and the instances give, and that do not hold yet.
   *
   * @param mostPeers how many to read. Those that wait already agree with each other.
   */
  List<Equation<O>> consequences(App<O> constraint, int mostPeers, Theory.Context<O> context) {
    List<Equation<O>> found = new ArrayList<>(0);
    for (App<O> peer : Iterables.limit(context.peers(constraint, from), mostPeers)) {
      for (int index : to) {
        if (context.compare(constraint.arg(index), peer.arg(index)) != Theory.Comparison.EQUAL) {
          found.add(Equation.of(constraint.arg(index), peer.arg(index)));
        }
      }
    }
    App<O> key = at(from, constraint);
    InstanceIndex<O> index = projections.index(context);
    if (ClassInstances.isOnVariables(key, context) && index.waitsOnVariables(key)) {
      return found;
    }
    for (InstanceRule<O> rule : index.candidates(key, context)) {
      Map<Var<O>, Term<O>> values = rule.head.against(key, context).match();
      // Without the second test, a new variable would wake the constraint for ever.
      if (values != null
          && requireNonNull(settled.get(rule)).against(at(both, constraint), context).match()
              == null) {
        List<Term<O>> decided = rule.premisesFor(values, context::fresh);
        for (int i = 0; i < to.size(); i++) {
          found.add(Equation.of(decided.get(i), constraint.arg(to.get(i))));
        }
      }
    }
    return found;
  }

  @Override
  public String toString() {
    return from + " -> " + to;
  }
}
