package dev.unify.bench.workloads.checker;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Scheme;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Term;
import java.util.function.Supplier;

/** The back end that a user of this library would write. */
final class OnSolver implements BackEnd<Term<Op>, Scheme<Op>> {
  static final Signature<Op> SIGNATURE = Signature.of(op -> op.arity);

  private final Solver<Op> solver = new Solver<>();
  private final boolean forgets;

  OnSolver(boolean forgets) {
    this.forgets = forgets;
  }

  @Override
  public Term<Op> fresh() {
    return solver.fresh();
  }

  @Override
  public Term<Op> constant(Op op) {
    return SIGNATURE.app(op);
  }

  @Override
  public Term<Op> list(Term<Op> element) {
    return SIGNATURE.app(Op.LIST, element);
  }

  @Override
  public Term<Op> binary(Op op, Term<Op> left, Term<Op> right) {
    return SIGNATURE.app(op, left, right);
  }

  @Override
  public void unify(Term<Op> left, Term<Op> right) {
    checkState(solver.unify(left, right).succeeded());
  }

  @Override
  public <R> R inLevel(Supplier<R> body) {
    return solver.inLevel(body);
  }

  @Override
  public Scheme<Op> generalize(Term<Op> type) {
    return solver.generalize(type);
  }

  @Override
  public Term<Op> instantiate(Scheme<Op> scheme) {
    return solver.instantiate(scheme);
  }

  @Override
  public void endDefinition() {
    if (forgets) {
      solver.forgetHistory();
    }
  }

  @Override
  public Term<Op> asTerm(Scheme<Op> scheme) {
    return scheme.body();
  }
}
