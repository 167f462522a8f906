package dev.unify.bench.workloads.checker;

/** The type constructors of the benchmark's language. */
enum Op {
  NAT(0),
  BOOL(0),
  LIST(1),
  ARROW(2),
  PAIR(2);

  final int arity;

  Op(int arity) {
    this.arity = arity;
  }
}
