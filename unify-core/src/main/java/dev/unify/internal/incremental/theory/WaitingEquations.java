package dev.unify.internal.incremental.theory;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.graph.Nodes;
import dev.unify.internal.graph.Rewrite;
import dev.unify.internal.graph.Walk;
import dev.unify.internal.incremental.cause.Request;
import dev.unify.internal.incremental.level.Watcher.Event;
import dev.unify.internal.incremental.occurs.Holds;
import dev.unify.internal.incremental.state.Bindings;
import dev.unify.internal.incremental.wait.Ticket;
import dev.unify.internal.incremental.wait.WaitList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The equations that the rule Touch holds up. Under {@code a = int}, the equation {@code X = int}
 * has two solutions for an outer {@code X}, so only code outside the branch may choose.
 *
 * <p>Invariant: while an equation waits, each side that is a flexible variable holds its ticket.
 * Its other variables do not, since they could not decide it. {@link Holds} keeps them all from
 * being generalized. A link to another variable wakes nothing, or a chain of links would try every
 * equation again and again. So one that links have solved stays until someone looks at it.
 */
public final class WaitingEquations<O> {
  /** One equation that waits. */
  final class Wait extends Ticket<O> implements Holds.Holder<O> {
    /** With its sides in the order in which they were asked. */
    final Equation<O> pair;

    /** Where it was asked, and why. Its term is the protected variable. */
    final Goal<O> goal;

    private Wait(Equation<O> pair, Goal<O> goal) {
      super(bindings.tick(), Event.KNOWN);
      this.pair = pair;
      this.goal = goal;
    }

    /** Joins the woken ones, unless its wait was over already. */
    void wake() {
      if (all.end(this) != null) {
        woken.add(this);
      }
    }

    /**
     * Ends the wait if links have made one variable of both sides, and returns whether they have.
     */
    private boolean endsByLinks() {
      boolean isSolved = Nodes.isSameNode(bindings.find(pair.left()), bindings.find(pair.right()));
      if (isSolved) {
        all.end(this);
      }
      return isSolved;
    }

    /** The protected variable, and then the other side. */
    @Override
    public List<Term<O>> terms() {
      return List.of(goal.term(), pair.left().equals(goal.term()) ? pair.right() : pair.left());
    }

    /** Hold: a rigid variable may be quantified, since the equation cannot bind it. */
    @Override
    public List<Var<O>> heldAt(int level) {
      List<Var<O>> variables =
          new Walk<O>(null, part -> deeperThan(level, part))
              .newInAll(endsByLinks() ? List.of() : terms());
      variables.removeIf(Var::isRigid);
      return variables;
    }
  }

  private final TheoryRunner<O> runner;
  private final Bindings<O> bindings;
  private final Holds<O> holds;
  final WaitList<Wait, Wait> all;

  /** Those that the call at hand has woken, oldest first. Between calls it is empty. */
  final Queue<Wait> woken = new PriorityQueue<>(Comparator.comparingLong(each -> each.time));

  public WaitingEquations(TheoryRunner<O> runner, Holds<O> holds) {
    this.runner = runner;
    this.bindings = runner.bindings;
    this.holds = holds;
    this.all = new WaitList<>(bindings.log);
  }

  private @Nullable Term<O> deeperThan(int level, Term<O> part) {
    Term<O> head = bindings.find(part);
    return runner.occursCheck.mayReachBeyond(head, level) ? head : null;
  }

  void add(Equation<O> pair, Goal<O> goal) {
    Wait wait = new Wait(pair, goal);
    for (Term<O> side : wait.terms()) {
      runner.occursCheck.lower(side, bindings.stateAt(goal.scope().level())); // Make
    }
    all.put(wait, wait);
    holds.add(wait);
    flexibleSides(pair).forEach(side -> bindings.watchers.watch(side, wait));
  }

  private List<Var<O>> flexibleSides(Equation<O> pair) {
    List<Var<O>> sides = new ArrayList<>(2);
    for (Term<O> side : List.of(pair.left(), pair.right())) {
      if (bindings.find(side) instanceof Var<O> variable && !variable.isRigid()) {
        sides.add(variable);
      }
    }
    return sides;
  }

  public int size() {
    return all.size();
  }

  /** Each equation under the variables that could decide it. */
  Map<Var<O>, List<Wait>> bySide() {
    ListMultimap<Var<O>, Wait> bySide = ArrayListMultimap.create();
    all.tickets().forEach(wait -> flexibleSides(wait.pair).forEach(side -> bySide.put(side, wait)));
    return Multimaps.asMap(bySide);
  }

  /** Resolved, oldest call first, and each once for its call. */
  public List<Equation<O>> list() {
    runner.startCall(null, null);
    Set<Ticket<O>> hidden = all.size() == 0 ? Set.of() : runner.excused.hidden();
    List<Wait> waits = new ArrayList<>(all.tickets());
    waits.removeIf(Wait::endsByLinks);
    waits.sort(Comparator.comparingLong(wait -> wait.goal.request().time()));
    Rewrite<O> resolution = bindings.resolution();
    Set<List<Object>> met = new HashSet<>();
    List<Equation<O>> listed = new ArrayList<>();
    for (Wait wait : waits) {
      Request<O> request = wait.goal.request();
      Equation<O> shown =
          Equation.of(resolution.run(wait.terms().get(0)), resolution.run(wait.terms().get(1)));
      if (!hidden.contains(wait) && met.add(List.of(shown, request.time()))) {
        listed.add(request.equation().origin(Object.class).map(shown::withOrigin).orElse(shown));
      }
    }
    return List.copyOf(listed);
  }
}
