package dev.unify.bench.workloads.checker;

import static com.google.common.base.Preconditions.checkState;

/** The hand-written unifier with Leijen's rows, an alias, and a set of classes on each variable. */
@SuppressWarnings({"NullAway", "ReferenceEquality"}) // One class for all nodes is the fastest.
final class HandWrittenTheories extends HandWritten {
  private static final int NUM = 1;

  private final Type characters = unary(Op.LIST, constant(Op.CHAR));

  private Type head(Type part) {
    Type type = find(part);
    return type.op == Op.STRING ? characters : type;
  }

  @Override
  public void unify(Type leftPart, Type rightPart) {
    Type left = head(leftPart);
    Type right = head(rightPart);
    if (left == right) {
      return;
    } else if (left.op == null || right.op == null) {
      bind(left.op == null ? left : right, left.op == null ? right : left);
      return;
    } else if (left.op != right.op) {
      checkState(left.op.isLabel());
      right = withFirst(left.op, right);
    }
    if (left.left != null) {
      unify(left.left, right.left);
      if (left.right != null) {
        unify(left.right, right.right);
      }
    }
  }

  private void bind(Type variable, Type value) {
    checkOccurrences(variable, value);
    variable.left = value;
    if (variable.classes != 0) {
      constrain(value, variable.classes);
    }
  }

  private void constrain(Type part, short classes) {
    Type type = head(part);
    if (type.op == null) {
      type.classes |= classes;
      return;
    }
    checkState(
        type.op != Op.ARROW && type.op != Op.RECORD && ((classes & NUM) == 0 || type.op == Op.NAT));
    if (type.left != null) {
      constrain(type.left, classes);
      if (type.right != null) {
        constrain(type.right, classes);
      }
    }
  }

  /** The same row with the label moved to the front. An open row gains it. */
  private Type withFirst(Op label, Type part) {
    Type row = find(part);
    if (row.op == label) {
      return row;
    } else if (row.op == null) {
      Type field = binary(label, fresh(), fresh());
      bind(row, field);
      return field;
    }
    checkState(row.op.isLabel());
    Type rest = withFirst(label, row.right);
    return binary(label, rest.left, binary(row.op, row.left, rest.right));
  }
}
