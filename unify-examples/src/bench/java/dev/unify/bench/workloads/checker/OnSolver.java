package dev.unify.bench.workloads.checker;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Scheme;
import dev.unify.Signature;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Var;
import dev.unify.theory.Classes;
import dev.unify.theory.Theories;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The back end that a user of this library would write. */
final class OnSolver implements BackEnd<Term<Op>, Scheme<Op>> {
  static final Signature<Op> SIGNATURE = Signature.of(op -> op.arity);

  private final Solver<Op> solver;
  private final boolean forgets;

  OnSolver(Solver<Op> solver, boolean forgets) {
    this.solver = solver;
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
  public Term<Op> unary(Op op, Term<Op> part) {
    return SIGNATURE.app(op, part);
  }

  @Override
  public Term<Op> field(Op label, Term<Op> record) {
    Term<Op> row = fresh();
    Term<Op> type = fresh();
    unify(record, unary(Op.RECORD, row));
    checkState(solver.require(binary(label, type, row), label).succeeded());
    return type;
  }

  @Override
  public void require(Op typeClass, Term<Op> variable) {
    checkState(solver.require(unary(typeClass, variable), typeClass).succeeded());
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
    return scheme
        .body()
        .<Term<Op>>fold(
            variable -> {
              Term<Op> term = variable;
              for (Op typeClass : List.of(Op.NUM, Op.EQ, Op.SHOW)) {
                term =
                    scheme.constraints().contains(unary(typeClass, variable))
                        ? unary(typeClass, term)
                        : term;
              }
              return term;
            },
            SIGNATURE::app);
  }

  /** An alias, rows and an error type. */
  static Theory<Op> theories() {
    Term<Op> characters = SIGNATURE.app(Op.LIST, SIGNATURE.app(Op.CHAR));
    return Theories.<Op>aliases(app -> app.op() == Op.STRING ? characters : null)
        .and(Theories.rows(Op::isLabel))
        .and(Theories.wildcard(Op.ERROR));
  }

  static Classes<Op> classes() {
    Classes.Builder<Op> classes = Classes.builder();
    for (Op typeClass : List.of(Op.NUM, Op.EQ, Op.SHOW)) {
      classes.declare(SIGNATURE.app(typeClass, Var.fresh()), List.of());
    }
    for (Map.Entry<Term<Op>, List<Term<Op>>> instance : instances().entrySet()) {
      classes.instance(instance.getKey(), instance.getValue(), instance.getKey());
    }
    return classes.build();
  }

  static Map<Term<Op>, List<Term<Op>>> instances() {
    Map<Term<Op>, List<Term<Op>>> instances = new LinkedHashMap<>();
    instances.put(SIGNATURE.app(Op.NUM, SIGNATURE.app(Op.NAT)), List.of());
    for (Op typeClass : List.of(Op.EQ, Op.SHOW)) {
      for (Op op : List.of(Op.NAT, Op.BOOL, Op.CHAR, Op.LIST, Op.PAIR)) {
        List<Term<Op>> args = new ArrayList<>();
        List<Term<Op>> premises = new ArrayList<>();
        while (args.size() < op.arity) {
          Var<Op> arg = Var.fresh();
          args.add(arg);
          premises.add(SIGNATURE.app(typeClass, arg));
        }
        instances.put(SIGNATURE.app(typeClass, SIGNATURE.app(op, args)), premises);
      }
    }
    return instances;
  }
}
