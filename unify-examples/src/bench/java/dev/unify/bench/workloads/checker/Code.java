package dev.unify.bench.workloads.checker;

import java.util.List;

/** An expression whose names are already numbered, so that no time goes to looking them up. */
record Code(Form form, int slot, List<Code> parts) {
  enum Form {
    NAT,
    BOOL,
    NIL,
    /** A parameter, or a name of a pattern or inside its own definition. */
    MONOMORPHIC,
    POLYMORPHIC,
    /** A name in a pattern. */
    BINDER,
    LAMBDA,
    APPLY,
    IF,
    PAIR,
    CONS,
    ARITHMETIC,
    COMPARISON,
    /** The subject, and then each pattern and its value. */
    MATCH,
    /** The value, and then the body unless it is at the top level. */
    LET,
    LET_REC
  }

  Code part(int index) {
    return parts.get(index);
  }
}
