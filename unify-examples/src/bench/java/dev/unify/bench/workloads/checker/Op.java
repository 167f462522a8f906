package dev.unify.bench.workloads.checker;

import java.util.List;

/** The type constructors, labels and classes of the benchmark's language. */
enum Op {
  NAT(0),
  BOOL(0),
  CHAR(0),
  LIST(1),
  ARROW(2),
  PAIR(2),
  /** An alias for a list of characters. */
  STRING(0),
  ERROR(0),
  RECORD(1),
  EMPTY(0),
  X(2),
  Y(2),
  Z(2),
  W(2),
  NUM(1),
  EQ(1),
  SHOW(1);

  static final List<Op> LABELS = List.of(X, Y, Z, W);

  final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  boolean isLabel() {
    return this == X || this == Y || this == Z || this == W;
  }
}
