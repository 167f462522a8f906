package dev.unify.internal.incremental;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Rewrite;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds one equation or constraint under a theory, and reduces all the constraints that follow. */
final class TheoryRun<O> {
  private final Aliases<O> aliases;
  private final Bindings<O> bindings;
  private final OccursCheck<O> occursCheck;
  private final WaitingConstraints<O> waiting;
  private final Deque<Obligation<O>> roots = new ArrayDeque<>();

  TheoryRun(Aliases<O> aliases, OccursCheck<O> occursCheck, WaitingConstraints<O> waiting) {
    this.aliases = aliases;
    this.bindings = aliases.bindings;
    this.occursCheck = occursCheck;
    this.waiting = waiting;
  }

  /** Returns null on success. After a failure, the caller must undo to an earlier mark. */
  @Nullable Mismatch<O> add(Request<O> source) {
    Equation<O> equation = source.equation;
    if (equation.isConstraint()) {
      roots.add(Obligation.of(equation.left(), source, null));
    } else {
      Bag<Request<O>> sources = Bag.of(source);
      Mismatch<O> mismatch =
          new TheoryEquator<>(
                  aliases,
                  occursCheck,
                  source,
                  (term, cause) -> roots.add(new Obligation<>(term, source, cause, sources)),
                  0)
              .equate(equation.left(), equation.right(), null);
      if (mismatch != null) {
        return mismatch;
      }
    }
    List<Watcher> others = new ArrayList<>();
    for (takeWoken(others); !roots.isEmpty(); takeWoken(others)) {
      Obligation<O> root = roots.remove();
      Mismatch<O> mismatch = new Reduction(root).run();
      if (mismatch != null) {
        return mismatch.fromConstraint(root.source);
      }
    }
    others.forEach(watcher -> bindings.wokenWatchers.add(Bag.of(watcher)));
    return null;
  }

  @SuppressWarnings("unchecked") // A solver's constraints are all over its own operators.
  private void takeWoken(List<Watcher> others) {
    for (Watcher watcher : bindings.takeWokenWatchers()) {
      if (!(watcher instanceof Obligation<?>)) {
        others.add(watcher);
      } else if (waiting.remove((Obligation<O>) watcher, Obligation.Status.TAKEN_UP)) {
        Obligation<O> woken = (Obligation<O>) watcher;
        roots.add(woken.leadingTo(woken.term, woken.cause));
      }
    }
  }

  /** Reduces one constraint depth first, and each of its premises once. */
  private final class Reduction {
    private final Obligation<O> root;

    /** Obligations, and below the premises of each its key, which marks it as done. */
    private final Deque<Object> stack = new ArrayDeque<>();

    private final Map<ShallowKey, Boolean> isDone = new HashMap<>();
    private boolean isKnownCyclic;

    Reduction(Obligation<O> root) {
      this.root = root;
    }

    @SuppressWarnings("unchecked") // Only this class fills the stack.
    @Nullable Mismatch<O> run() {
      for (Object next = root; next != null; next = stack.poll()) {
        if (next instanceof ShallowKey key) {
          isDone.put(key, true);
          continue;
        }
        Mismatch<O> mismatch = reduce((Obligation<O>) next);
        if (mismatch != null) {
          return mismatch;
        }
      }
      return null;
    }

    private @Nullable Mismatch<O> reduce(Obligation<O> obligation) {
      Aliases.Found<O> found = aliases.of(obligation.term, obligation.cause);
      if (!(found.head() instanceof App<O> constraint)) {
        waiting.add(obligation);
        return null;
      }
      if (!isDone.isEmpty() && wasMet(constraint)) {
        return null;
      }
      List<Obligation<O>> premises = new ArrayList<>();
      TheoryEquator<O> equator =
          new TheoryEquator<>(
              aliases,
              occursCheck,
              root.source,
              (term, cause) -> premises.add(obligation.leadingTo(term, cause)),
              0);
      TheoryCall<O> call = new TheoryCall<>(equator, constraint, true, found.cause());
      call.ask(
          context ->
              aliases.theory.reduce(constraint, context) || leaveUnsolved(constraint, context));
      if (call.refusal != null) {
        return new Mismatch<>(
                Failure.Kind.CLASH,
                null,
                constraint,
                constraint,
                call.cause,
                bindings.count(),
                null)
            .with(Chain.empty(), call.refusal);
      }
      if (call.isPostponed) {
        waiting.add(obligation);
      }
      ShallowKey key =
          call.constraints.isEmpty() && call.equations.isEmpty()
              ? null
              : ShallowKey.of(constraint, bindings::find);
      for (Equation<O> equation : call.equations) {
        Mismatch<O> mismatch = equator.equate(equation.left(), equation.right(), call.cause);
        if (mismatch != null) {
          return mismatch;
        }
      }
      call.constraints.forEach(term -> premises.add(obligation.leadingTo(term, call.cause)));
      if (key != null) {
        isDone.put(key, false);
        stack.push(key);
        Lists.reverse(premises).forEach(stack::push);
      }
      return null;
    }

    /** A constraint may be its own premise only on a recursive term, where that is a proof. */
    private boolean wasMet(App<O> constraint) {
      Boolean done = isDone.get(ShallowKey.of(constraint, bindings::find));
      if (done != null && !done && !isKnownCyclic) {
        Rewrite<O> resolution = bindings.resolution();
        Term<O> resolved = resolution.run(constraint);
        if (resolution.cycles().isEmpty()) {
          throw new StepLimit.Exceeded(
              "the theory does not end: no limit of steps would do, since "
                  + resolved
                  + " is its own premise");
        }
        isKnownCyclic = true;
      }
      return done != null;
    }
  }

  private static <O> boolean leaveUnsolved(App<O> constraint, Theory.Context<O> context) {
    if (constraint.args().stream()
        .anyMatch(arg -> context.head(arg) instanceof Var<O> x && x.isRigid())) {
      context.postpone();
    } else {
      context.refuse(List.of(constraint), texts -> "no instance " + texts.get(0));
    }
    return true;
  }
}
