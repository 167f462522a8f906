package dev.unify.bench.workloads.checker;

import static com.google.common.base.Preconditions.checkState;

import dev.unify.Term;
import dev.unify.Var;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The unifier that a compiler would otherwise have: mutable variables, levels and an occurs check.
 * It has no table, no history and no undo, and it recurses.
 */
// One Java class for all nodes, and a bit for each type class, are the fastest.
@SuppressWarnings({"NullAway", "ReferenceEquality", "EnumOrdinal"})
class HandWritten implements BackEnd<HandWritten.Type, HandWritten.Type> {
  static final int GENERIC = Short.MAX_VALUE;

  /** A variable if it has no operator. A variable's left is its binding, and its right its copy. */
  static final class Type {
    final @Nullable Op op;
    @Nullable Type left;
    @Nullable Type right;
    short level;
    int copiedAt;

    /** A bit for each class of a variable. */
    short classes;

    Type(@Nullable Op op, @Nullable Type left, @Nullable Type right, int level) {
      this.op = op;
      this.left = left;
      this.right = right;
      this.level = (short) level;
    }
  }

  private int level;
  private int instantiations;

  @Override
  public Type fresh() {
    return new Type(null, null, null, level);
  }

  @Override
  public Type constant(Op op) {
    return new Type(op, null, null, 0);
  }

  @Override
  public Type unary(Op op, Type part) {
    return new Type(op, part, null, 0);
  }

  @Override
  public void require(Op typeClass, Type variable) {
    variable.classes |= (short) (1 << (typeClass.ordinal() - Op.NUM.ordinal()));
  }

  @Override
  public Type binary(Op op, Type left, Type right) {
    return new Type(op, left, right, 0);
  }

  static Type find(Type type) {
    if (type.op != null || type.left == null) {
      return type;
    }
    type.left = find(type.left);
    return type.left;
  }

  @Override
  public void unify(Type leftPart, Type rightPart) {
    Type left = find(leftPart);
    Type right = find(rightPart);
    if (left == right) {
      return;
    }
    if (left.op == null || right.op == null) {
      Type variable = left.op == null ? left : right;
      Type value = left.op == null ? right : left;
      checkOccurrences(variable, value);
      variable.left = value;
      return;
    }
    checkState(left.op == right.op);
    if (left.left != null) {
      unify(left.left, right.left);
      if (left.right != null) {
        unify(left.right, right.right);
      }
    }
  }

  static void checkOccurrences(Type variable, Type part) {
    Type type = find(part);
    if (type.op == null) {
      checkState(type != variable);
      type.level = (short) Math.min(type.level, variable.level);
    } else if (type.left != null) {
      checkOccurrences(variable, type.left);
      if (type.right != null) {
        checkOccurrences(variable, type.right);
      }
    }
  }

  @Override
  public <R> R inLevel(Supplier<R> body) {
    level++;
    R result = body.get();
    level--;
    return result;
  }

  /** Marks in place each node that instantiation must copy. */
  @Override
  public Type generalize(Type part) {
    Type type = find(part);
    if (type.op == null) {
      type.level = type.level > level ? GENERIC : type.level;
    } else if (type.left != null) {
      type.left = generalize(type.left);
      type.right = type.right == null ? null : generalize(type.right);
      boolean generic =
          type.left.level == GENERIC || (type.right != null && type.right.level == GENERIC);
      type.level = (short) (generic ? GENERIC : 0);
    }
    return type;
  }

  @Override
  public Type instantiate(Type scheme) {
    instantiations++;
    return copy(scheme);
  }

  private Type copy(@Nullable Type type) {
    if (type == null || type.level != GENERIC) {
      return type;
    } else if (type.op != null) {
      return new Type(type.op, copy(type.left), copy(type.right), 0);
    } else if (type.copiedAt != instantiations) {
      type.copiedAt = instantiations;
      type.right = fresh();
      type.right.classes = type.classes;
    }
    return type.right;
  }

  @Override
  public Term<Op> asTerm(Type scheme) {
    return asTerm(scheme, new IdentityHashMap<>());
  }

  private static Term<Op> asTerm(Type part, IdentityHashMap<Type, Term<Op>> variables) {
    Type type = find(part);
    if (type.op == null) {
      Term<Op> term = variables.computeIfAbsent(type, unused -> Var.fresh());
      for (int bit = 0; bit < 3; bit++) {
        term =
            (type.classes >> bit & 1) == 0
                ? term
                : OnSolver.SIGNATURE.app(Op.values()[Op.NUM.ordinal() + bit], term);
      }
      return term;
    }
    return OnSolver.SIGNATURE.app(
        type.op,
        Stream.of(type.left, type.right)
            .limit(type.op.arity)
            .map(arg -> asTerm(arg, variables))
            .toList());
  }
}
