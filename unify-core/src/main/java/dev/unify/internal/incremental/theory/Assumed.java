package dev.unify.internal.incremental.theory;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.incremental.cause.Assumptions;
import dev.unify.internal.incremental.cause.Equalities;
import dev.unify.internal.incremental.cause.HashTrie;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.cause.Scope;
import dev.unify.internal.incremental.equate.Subgoal;
import dev.unify.internal.incremental.equate.Wish;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Files assumptions, and finds how a goal stands to them. An assumption is <i>open</i> if it had a
 * flexible variable when it was filed, and else <i>closed</i>.
 *
 * <p>Invariant: an assumption is filed under each argument's print if that argument is fixed, and
 * as loose if not. A fixed print outlasts every binding, since a rollback that could change it
 * withdraws the assumption too. So all that could equal a goal lie under its print or are loose. An
 * equality does change prints. So an assumption is also filed under each variable that its prints
 * read, and an equality files those of its variables once more.
 */
public record Assumed<O>(TheoryRunner<O> runner) {
  /** Bindings could yet make the goal this assumption. */
  record MayEqual<O>(App<O> assumption) implements Wish<O> {}

  /** Binding a variable of this assumption could decide the goal. */
  record Decides<O>(App<O> assumption) implements Wish<O> {}

  /** A goal that is vague further down may still be told apart by its root. */
  private static final int[] NODES_READ = {Top.MOST_NODES, 1};

  // What else a key may stand for, besides an argument.
  private static final int ANY = -1;
  private static final int WHOLE = -2;

  /** The scope with some more assumptions, and all that those imply. */
  public Scope<O> plus(Scope<O> scope, @Nullable Request<O> request, List<Term<O>> more) {
    boolean isOpen = !runner.flexibleIn(more).isEmpty();
    HashTrie<App<O>> index = scope.assumptions().index;
    for (App<O> term : Implications.closure(runner, more)) {
      index = filed(index, term, isOpen);
    }
    return extended(scope, request, index, scope.equalities());
  }

  /** The scope with an equality, which has refined these variables. */
  Scope<O> refined(
      Scope<O> scope, Request<O> request, Equalities<O> equalities, Set<Var<O>> variables) {
    runner.bindings.equalities = equalities;
    HashTrie<App<O>> index = scope.assumptions().index;
    Set<App<O>> met = Sets.newIdentityHashSet();
    for (Var<O> variable : variables) {
      for (App<O> term : HashTrie.get(scope.assumptions().index, variable.hashCode())) {
        index =
            met.add(term) ? filed(index, term, !runner.flexibleIn(List.of(term)).isEmpty()) : index;
      }
    }
    return extended(scope, request, index, equalities);
  }

  private Scope<O> extended(
      Scope<O> scope,
      @Nullable Request<O> request,
      @Nullable HashTrie<App<O>> index,
      @Nullable Equalities<O> equalities) {
    Assumptions<O> all =
        new Assumptions<>(scope.assumptions(), request, runner.bindings.tick(), index, equalities);
    runner.bindings.log.onUndo(() -> all.isWithdrawn = true);
    return new Scope<>(scope.level(), all);
  }

  private HashTrie<App<O>> filed(@Nullable HashTrie<App<O>> earlier, App<O> term, boolean isOpen) {
    HashTrie<App<O>> index = HashTrie.plus(earlier, key(term, isOpen, ANY, 0), term);
    index = HashTrie.plus(index, key(term, false, WHOLE, runner.print(term, null)), term);
    for (int i = 0; i < term.arity(); i++) {
      for (int nodes : NODES_READ) {
        Top<O> top = runner.top(term.arg(i), nodes);
        int print = Top.mix(nodes, top.isFixed ? top.print : 0);
        index = HashTrie.plus(index, key(term, isOpen, i, print), term);
        for (Term<O> node : nodes == Top.MOST_NODES ? top.nodes : List.<Term<O>>of()) {
          index = node instanceof Var<O> ? HashTrie.plus(index, node.hashCode(), term) : index;
        }
      }
    }
    return index;
  }

  private static int key(App<?> term, boolean isOpen, int place, int print) {
    return Top.mix(Top.mix(Nodes.headHash(term), 2 * place + (isOpen ? 1 : 0)), print);
  }

  /**
   * The assumption that the goal equals, before the theory is asked. A goal with a flexible
   * variable equals no closed one, so those are left for {@link #findLate}.
   */
  @Nullable App<O> find(App<O> goal, Assumptions<O> all, TheoryCall<O> call) {
    for (App<O> alike :
        HashTrie.get(all.index, key(goal, false, WHOLE, runner.print(goal, null))).backwards()) {
      if (runner.areEqual(goal, alike)) {
        return alike;
      }
    }
    return scan(goal, all, call, true, !runner.top(goal, Top.MOST_NODES).hasFlexible);
  }

  /**
   * Has another look before the theory solves or refuses a goal. A refusal is checked against every
   * assumption, since the index cannot see a theory that equates two free operators.
   */
  @Nullable App<O> findLate(App<O> goal, Assumptions<O> all, TheoryCall<O> call) {
    boolean isRefused = call.refusal() != null;
    boolean waits = call.has(MayEqual.class) || (call.has(Wish.Postpone.class) && !isRefused);
    App<O> equal = waits ? null : scan(goal, all, call, true, true);
    return equal == null && isRefused && !call.has(MayEqual.class)
        ? scan(goal, all, call, false, true)
        : equal;
  }

  /** Returns an equal assumption, and notes in the call those that may yet become equal. */
  private @Nullable App<O> scan(
      App<O> goal, Assumptions<O> all, TheoryCall<O> call, boolean byIndex, boolean alsoClosed) {
    List<Integer> indexes = ContiguousSet.closedOpen(0, byIndex ? goal.arity() : 0).asList();
    for (boolean areOpen : alsoClosed ? List.of(false, true) : List.of(true)) {
      for (App<O> assumption : candidates(all, goal, indexes, areOpen)) {
        Theory.Comparison comparison = call.compare(goal, assumption);
        if (comparison == Theory.Comparison.EQUAL) {
          return assumption;
        } else if (comparison == Theory.Comparison.UNDECIDED) {
          call.wish(new MayEqual<>(assumption));
          if (!areOpen) {
            break; // The goal waits for its own variables, whichever closed one it is to equal.
          }
          call.wish(new Decides<>(assumption));
        }
      }
    }
    return null;
  }

  /** Whether the call's equations would hold too if the goal came to equal any assumption. */
  boolean allowEquations(App<O> goal, Assumptions<O> all, TheoryCall<O> call) {
    List<Subgoal<O>> equations = call.all(Subgoal.class);
    return Iterables.all(
        Iterables.concat(
            candidates(all, goal, List.of(), false), candidates(all, goal, List.of(), true)),
        assumption -> runner.trials.entails(goal, assumption, equations));
  }

  /** At least those of the goal's operator that could come to equal it at these indexes. */
  Iterable<App<O>> candidates(
      Assumptions<O> all, App<O> goal, List<Integer> indexes, boolean areOpen) {
    Chain<App<O>> fixed = HashTrie.get(all.index, key(goal, areOpen, ANY, 0));
    Chain<App<O>> loose = Chain.empty();
    for (int i = 0; i < indexes.size() && fixed.size() + loose.size() > 1; i++) {
      for (int nodes : NODES_READ) {
        int place = indexes.get(i);
        Top<O> top = runner.top(goal.arg(place), nodes);
        Chain<App<O>> same =
            HashTrie.get(all.index, key(goal, areOpen, place, Top.mix(nodes, top.print)));
        Chain<App<O>> vague = HashTrie.get(all.index, key(goal, areOpen, place, Top.mix(nodes, 0)));
        if (top.isFixed && same.size() + vague.size() < fixed.size() + loose.size()) {
          fixed = same;
          loose = vague;
        }
      }
    }
    return Iterables.filter(
        Iterables.concat(fixed.backwards(), loose.backwards()), each -> Nodes.sameHead(goal, each));
  }
}
