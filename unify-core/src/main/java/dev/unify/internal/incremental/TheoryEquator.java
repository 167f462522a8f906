package dev.unify.internal.incremental;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.internal.graph.Chain;
import dev.unify.internal.graph.Descent;
import dev.unify.internal.graph.Merges;
import dev.unify.internal.graph.Nodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The rules of {@link Equator} for one equation, with a theory's say at each pair. */
final class TheoryEquator<O> {
  /** An alias that reaches its head only through more bindings than this is bound expanded. */
  private static final int MOST_HOPS = 8;

  private static final int DEEPEST_COMPARISON = 64;

  /** A pair that has yet to be equated, and the way to it. See {@link Mismatch}. */
  private record Pair<O>(
      Term<O> left,
      Term<O> right,
      @Nullable Descent<O> at,
      Chain<Equation<O>> detours,
      @Nullable Cause<O> cause) {}

  final Aliases<O> aliases;
  private final Bindings<O> bindings;
  private final OccursCheck<O> occursCheck;
  private final Request<O> source;
  private final int comparisons;

  /** The constraints that the theory added, each with its account. */
  private final BiConsumer<Term<O>, @Nullable Cause<O>> onConstraint;

  private final Deque<Pair<O>> pending = new ArrayDeque<>();
  private final Set<Object> replaced = new HashSet<>();
  private int freeSteps = Merges.FREE_STEPS;
  private @Nullable Merges merges;
  private @Nullable Mismatch<O> flaw;

  TheoryEquator(
      Aliases<O> aliases,
      OccursCheck<O> occursCheck,
      Request<O> source,
      BiConsumer<Term<O>, @Nullable Cause<O>> onConstraint,
      int comparisons) {
    this.aliases = aliases;
    this.bindings = aliases.bindings;
    this.occursCheck = occursCheck;
    this.source = source;
    this.onConstraint = onConstraint;
    this.comparisons = comparisons;
  }

  /** Returns null on success. After a failure, the caller must undo to an earlier mark. */
  @Nullable Mismatch<O> equate(Term<O> left, Term<O> right, @Nullable Cause<O> cause) {
    pending.push(new Pair<>(left, right, null, Chain.empty(), cause));
    try {
      while (!pending.isEmpty()) {
        Mismatch<O> clash = visit(pending.pop());
        if (clash != null) {
          // A theory need not cope with a cycle that it does not allow.
          return Equator.isCycle(flaw) && clash.reason() != null ? flaw : clash;
        }
      }
    } catch (StepLimit.Exceeded e) {
      if (!Equator.isCycle(flaw)) {
        throw e;
      }
    }
    return flaw;
  }

  Theory.Comparison compare(Term<O> left, Term<O> right) {
    checkState(
        comparisons < DEEPEST_COMPARISON,
        "a theory nests comparisons more than %s deep",
        DEEPEST_COMPARISON);
    int count = bindings.count();
    UndoLog.Change change = bindings.log.mark();
    List<Term<O>> conditions = new ArrayList<>();
    try {
      Mismatch<O> mismatch =
          new TheoryEquator<>(
                  aliases,
                  occursCheck,
                  source,
                  (term, cause) -> conditions.add(term),
                  comparisons + 1)
              .equate(left, right, null);
      if (mismatch != null && mismatch.kind() != Failure.Kind.ESCAPE) {
        return Theory.Comparison.APART;
      }
      return bindings.count() == count && conditions.isEmpty()
          ? Theory.Comparison.EQUAL
          : Theory.Comparison.UNDECIDED;
    } finally {
      bindings.undoTo(count, change);
    }
  }

  /** Returns a clash, or null. */
  @SuppressWarnings("ReferenceEquality") // A part that is its own head was not expanded.
  private @Nullable Mismatch<O> visit(Pair<O> pair) {
    Term<O> writtenLeft = bindings.find(pair.left());
    Term<O> writtenRight = bindings.find(pair.right());
    if (Nodes.isSameNode(writtenLeft, writtenRight)) {
      return null; // delete
    }
    Aliases.Found<O> leftFound = aliases.of(pair.left(), pair.cause());
    Aliases.Found<O> rightFound = aliases.of(pair.right(), leftFound.cause());
    Term<O> left = leftFound.head();
    Term<O> right = rightFound.head();
    Pair<O> found =
        new Pair<>(writtenLeft, writtenRight, pair.at(), pair.detours(), rightFound.cause());
    if (Nodes.isSameNode(left, right)
        || (!replaced.isEmpty() && replaced.contains(key(left, right)))) {
      return null; // delete
    } else if (Equator.isFlexible(left)) {
      bind((Var<O>) left, valueOf(writtenRight, rightFound), true, found);
      return null;
    } else if (Equator.isFlexible(right)) {
      bind((Var<O>) right, valueOf(writtenLeft, leftFound), false, found);
      return null;
    }
    TheoryCall<O> call = new TheoryCall<>(this, left, false, found.cause());
    if (call.ask(context -> aliases.theory.equate(left, right, context))) {
      replaced.add(key(left, right));
      return replace(found, call);
    }
    if (left instanceof App<O> leftApp
        && right instanceof App<O> rightApp
        && Nodes.sameHead(leftApp, rightApp)) {
      decompose(leftApp, rightApp, found, left != writtenLeft || right != writtenRight);
      return null;
    }
    return clash(found, call.cause, null);
  }

  private static Object key(Term<?> left, Term<?> right) {
    return List.of(Equivalence.identity().wrap(left), Equivalence.identity().wrap(right));
  }

  /** Keeps an alias, unless it stands for a variable or would make a long chain of aliases. */
  private static <O> Term<O> valueOf(Term<O> written, Aliases.Found<O> found) {
    return found.head() instanceof Var<O> || found.hops() > MOST_HOPS ? found.head() : written;
  }

  private @Nullable Mismatch<O> replace(Pair<O> pair, TheoryCall<O> call) {
    if (call.refusal != null) {
      return clash(pair, call.cause, call.refusal);
    }
    Chain<Equation<O>> detours = pair.detours().plus(Equation.of(pair.left(), pair.right()));
    for (Equation<O> equation : Lists.reverse(call.equations)) {
      pending.push(new Pair<>(equation.left(), equation.right(), pair.at(), detours, call.cause));
    }
    call.constraints.forEach(constraint -> onConstraint.accept(constraint, call.cause));
    return null;
  }

  private void decompose(App<O> left, App<O> right, Pair<O> pair, boolean wasExpanded) {
    if (left.arity() == 0 || alreadyEquated(left, right)) {
      return;
    }
    Chain<Equation<O>> detours =
        wasExpanded ? pair.detours().plus(Equation.of(pair.left(), pair.right())) : pair.detours();
    for (int i = left.arity() - 1; i >= 0; i--) {
      Descent<O> at = pair.at();
      if (detours.isEmpty()) {
        at = new Descent<>(left, right, at);
        at.index = i;
      }
      pending.push(new Pair<>(left.arg(i), right.arg(i), at, detours, pair.cause()));
    }
  }

  private boolean alreadyEquated(App<O> left, App<O> right) {
    if (merges == null) {
      freeSteps -= left.arity();
      merges = freeSteps < 0 ? new Merges() : null;
      return false;
    }
    return merges.skips(left, right, true);
  }

  @SuppressWarnings("ReferenceEquality") // A value that was rewritten rests on all that it held.
  private void bind(Var<O> variable, Term<O> value, boolean isLeft, Pair<O> pair) {
    AliasCheck<O> check = new AliasCheck<>(aliases, occursCheck, variable, value);
    if (!value.isGround() && !Equator.isCycle(flaw)) {
      check.run();
    }
    boolean restsOnAll = check.isCyclic || check.value != value;
    Cause<O> cause = restsOnAll ? Cause.withWhole(pair.cause(), value) : pair.cause();
    if (check.isCyclic || (check.escaping != null && flaw == null)) {
      flaw =
          new Mismatch<>(
                  check.isCyclic ? Failure.Kind.OCCURS : Failure.Kind.ESCAPE,
                  pair.at(),
                  isLeft ? variable : value,
                  isLeft ? value : variable,
                  check.isCyclic ? cause : null,
                  bindings.count(),
                  check.isCyclic ? null : check.escaping)
              .with(pair.detours(), null);
    }
    occursCheck.noteBound(
        bindings.bind(
            variable, bindings.unbound(variable), check.value, null, Cause.join(cause, source)));
  }

  private Mismatch<O> clash(Pair<O> pair, @Nullable Cause<O> cause, @Nullable Reason<O> reason) {
    int lastSound = flaw != null && Equator.isCycle(flaw) ? flaw.lastSound() : bindings.count();
    return new Mismatch<>(
            Failure.Kind.CLASH, pair.at(), pair.left(), pair.right(), cause, lastSound, null)
        .with(pair.detours(), reason);
  }
}
