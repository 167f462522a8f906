package dev.unify.internal.incremental;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.internal.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The context of one call of a theory. It collects what the theory asks for. */
final class TheoryCall<O> implements Theory.Context<O> {
  private final TheoryEquator<O> equator;
  private final Aliases<O> aliases;
  private final Term<O> subject;
  private final boolean mayPostpone;
  private boolean isOver;

  /** What was followed to get here, and all that the theory has looked at. */
  @Nullable Cause<O> cause;

  final List<Equation<O>> equations = new ArrayList<>();
  final List<Term<O>> constraints = new ArrayList<>();
  boolean isPostponed;
  @Nullable Reason<O> refusal;

  TheoryCall(
      TheoryEquator<O> equator, Term<O> subject, boolean mayPostpone, @Nullable Cause<O> cause) {
    this.equator = equator;
    this.aliases = equator.aliases;
    this.subject = subject;
    this.mayPostpone = mayPostpone;
    this.cause = cause;
  }

  /** Returns whether the theory took the matter. */
  boolean ask(Predicate<TheoryCall<O>> question) {
    try {
      boolean taken = question.test(this);
      if (taken) {
        aliases.limit.step(subject);
      }
      return taken;
    } finally {
      isOver = true;
    }
  }

  private void checkOpen() {
    checkState(!isOver, "a context is valid only during the call that it was given to");
  }

  @Override
  public Term<O> head(Term<O> term) {
    checkOpen();
    aliases.limit.look(subject);
    Aliases.Found<O> found = aliases.of(requireNonNull(term, "term"), cause);
    cause = found.cause();
    return found.head();
  }

  @Override
  public Theory.Comparison compare(Term<O> left, Term<O> right) {
    checkOpen();
    aliases.limit.look(subject);
    cause = Cause.withWhole(Cause.withWhole(cause, left), right);
    return equator.compare(left, right);
  }

  @Override
  public Var<O> fresh() {
    return newVariable(Nodes.ANONYMOUS, false);
  }

  @Override
  public Var<O> rigid(String name) {
    checkArgument(!name.isEmpty(), "a variable's name cannot be empty");
    return newVariable(name, true);
  }

  private Var<O> newVariable(String name, boolean rigid) {
    checkOpen();
    return aliases.bindings.newVariable(
        name, aliases.bindings.limit(Unbound.DEEPEST, Unbound.DEEPEST), rigid);
  }

  @Override
  public void equate(Term<O> left, Term<O> right) {
    checkOpen();
    equations.add(Equation.of(left, right));
  }

  @Override
  public void require(Term<O> constraint) {
    checkOpen();
    constraints.add(requireNonNull(constraint, "constraint"));
  }

  @Override
  public void postpone() {
    checkOpen();
    checkState(mayPostpone, "only a constraint can wait; to put off a pair, require one for it");
    isPostponed = true;
  }

  @Override
  public void refuse(List<? extends Term<O>> terms, Function<List<String>, String> message) {
    checkOpen();
    refusal = new Reason<>(List.copyOf(terms), requireNonNull(message, "message"));
  }
}
