package dev.unify.bench.workloads.checker;

import static java.util.Objects.requireNonNull;

import dev.unify.bench.workloads.Tree;
import java.util.ArrayList;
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
    LET_REC,
    STRING,
    /** The slot is the index of the label. */
    FIELD,
    /** The slot is the index of the first label, and the others follow in a circle. */
    RECORD,
    /** A class method, at its operands. The slot is the index of the class. */
    METHOD
  }

  static List<Code> of(List<Tree> trees) {
    List<Code> codes = new ArrayList<>();
    for (Tree tree : trees) {
      codes.add(
          new Code(Form.valueOf(requireNonNull(tree.name())), tree.number(), of(tree.parts())));
    }
    return List.copyOf(codes);
  }

  Tree asTree() {
    return new Tree(form.name(), slot, parts.stream().map(Code::asTree).toList());
  }

  Code part(int index) {
    return parts.get(index);
  }
}
