package dev.unify.theory;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Signature;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Theory.Comparison;
import dev.unify.Theory.Context;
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

  /** Notes each two instances that disagree. */
  Dependency(ClassTable.Arrow<O> arrow, List<InstanceRule<O>> instances, Faults faults) {
    this.from = arrow.from();
    this.to = arrow.to();
    this.both = ImmutableList.<Integer>builder().addAll(from).addAll(to).build();
    List<InstanceRule<O>> rules = new ArrayList<>();
    TermIndex<O, InstanceRule<O>> earlier = new TermIndex<>();
    for (InstanceRule<O> instance : instances) {
      App<O> head = instance.head.term;
      earlier.unifiable(at(from, head)).forEach(other -> checkAgree(other, instance, faults));
      earlier.put(at(from, head), instance);
      InstanceRule<O> projection = new InstanceRule<>(at(from, head), at(to, head).args(), null);
      rules.add(projection);
      settled.put(projection, new Pattern<>(at(both, head)));
    }
    this.projections = new ClassInstances<>(rules);
  }

  private void checkAgree(InstanceRule<O> first, InstanceRule<O> second, Faults faults) {
    Substitution<O> unifier =
        Unifier.unify(at(from, first.head.term), at(from, second.head.term)).orElseThrow();
    boolean agree =
        unifier.apply(at(to, first.head.term)).equals(unifier.apply(at(to, second.head.term)));
    faults.check(agree, "the instances %s and %s break the dependency %s", first, second, this);
  }

  /** The constraint's operator over only some of its arguments. */
  static <O> App<O> at(List<Integer> indexes, App<O> constraint) {
    return Signature.<O>variadic().app(constraint.op(), Lists.transform(indexes, constraint::arg));
  }

  /**
   * Finds the equations that the constraint's peers and the instances give, and that do not hold
   * yet. Returns false if an error type in the constraint would decide them.
   */
  boolean addConsequences(
      App<O> constraint, boolean isAssumed, List<Equation<O>> all, Context<O> context) {
    List<Equation<O>> found = new ArrayList<>(0);
    for (App<O> peer : peers(constraint, isAssumed, context)) {
      to.forEach(i -> found.add(Equation.of(constraint.arg(i), peer.arg(i))));
    }
    found.removeIf(each -> context.compare(each.left(), each.right()) == Comparison.EQUAL);
    // A peer comes first, since an assumption may differ from an instance in a rigid variable.
    boolean isPlain = found.isEmpty() && addFromInstances(constraint, found, context);
    all.addAll(found);

    // A plain match that can hold needs no look at the whole constraint, which may be very deep.
    isPlain =
        isPlain
            && Iterables.all(
                found, each -> context.compare(each.left(), each.right()) != Comparison.APART);
    return found.isEmpty() || isPlain || !ErrorTypes.isIn(constraint, context);
  }

  /**
   * Join: the peers to agree with. A goal needs only the first, if they agree with each other. But
   * assumptions may differ in a rigid variable, and then the goal must wait to equal one of them.
   */
  private List<App<O>> peers(App<O> constraint, boolean isAssumed, Context<O> context) {
    List<App<O>> peers = new ArrayList<>(0);
    // A peer with an error type there would agree with every goal.
    Iterable<App<O>> all = context.peers(constraint, from);
    for (App<O> peer : Iterables.filter(all, each -> !ErrorTypes.isIn(at(from, each), context))) {
      if (isAssumed || peers.isEmpty()) {
        peers.add(peer);
      } else if (context.compare(at(to, peers.get(0)), at(to, peer)) == Comparison.APART) {
        return List.of();
      }
    }
    return peers;
  }

  /** Returns whether each match was {@linkplain Pattern.Attempt#isPlain plain}. */
  private boolean addFromInstances(App<O> constraint, List<Equation<O>> found, Context<O> context) {
    App<O> key = at(from, constraint);
    InstanceIndex<O> index = projections.index(context);
    boolean isUnknown = ClassInstances.isOnVariables(key, context) && index.waitsOnVariables(key);
    boolean isPlain = true;
    for (InstanceRule<O> rule :
        isUnknown
            ? List.<InstanceRule<O>>of()
            : index.candidates(key, InstanceIndex.Open.NONE, context)) {
      Pattern<O>.Attempt attempt = rule.head.against(key, true, context);
      Map<Var<O>, Term<O>> values = attempt.match();
      // Without the last test, a new variable would wake the constraint for ever.
      Pattern<O> known = requireNonNull(settled.get(rule));
      if (values != null
          && (attempt.isPlain() || !ErrorTypes.isIn(rule.head.term, context))
          && known.against(at(both, constraint), true, context).match() == null) {
        isPlain &= attempt.isPlain();
        List<Term<O>> decided = rule.premisesFor(values, context::fresh);
        for (int i = 0; i < to.size(); i++) {
          found.add(Equation.of(decided.get(i), constraint.arg(to.get(i))));
        }
        if (!isPlain && ErrorTypes.isIn(constraint, context)) {
          break; // The error type would match every other head too.
        }
      }
    }
    return isPlain;
  }

  @Override
  public String toString() {
    return from + " -> " + to;
  }
}
