package dev.unify.bench.workloads.checker;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;

/** The checker itself, which is the same for every back end. */
final class HindleyMilner<T, S> {
  private final BackEnd<T, S> types;
  private final T nat;
  private final T bool;
  private final T string;

  /** The types of +, == and show, made when first used. */
  private final List<S> methods = new ArrayList<>();

  /** For each name, its type or its scheme. */
  private final Object[] slots;

  HindleyMilner(BackEnd<T, S> types, int slotCount) {
    this.types = types;
    this.nat = types.constant(Op.NAT);
    this.bool = types.constant(Op.BOOL);
    this.string = types.constant(Op.STRING);
    this.slots = new Object[slotCount];
  }

  @CanIgnoreReturnValue
  S defineAtTopLevel(Code definition) {
    S scheme = define(definition);
    types.endDefinition();
    return scheme;
  }

  @CanIgnoreReturnValue
  private S define(Code let) {
    S scheme =
        types.generalize(
            types.inLevel(() -> let.form() == Code.Form.LET ? infer(let.part(0)) : recursive(let)));
    slots[let.slot()] = scheme;
    return scheme;
  }

  private T recursive(Code let) {
    T self = bind(let);
    return same(self, infer(let.part(0)));
  }

  private T bind(Code binder) {
    T type = types.fresh();
    slots[binder.slot()] = type;
    return type;
  }

  @CanIgnoreReturnValue
  private T same(T expected, T found) {
    types.unify(expected, found);
    return expected;
  }

  @SuppressWarnings("unchecked") // The form tells what a slot holds.
  private T infer(Code code) {
    return switch (code.form()) {
      case NAT -> nat;
      case BOOL -> bool;
      case NIL -> types.unary(Op.LIST, types.fresh());
      case MONOMORPHIC -> (T) slots[code.slot()];
      case POLYMORPHIC -> types.instantiate((S) slots[code.slot()]);
      case BINDER -> bind(code);
      case LAMBDA -> types.binary(Op.ARROW, infer(code.part(0)), infer(code.part(1)));
      case PAIR -> types.binary(Op.PAIR, infer(code.part(0)), infer(code.part(1)));
      case CONS -> same(types.unary(Op.LIST, infer(code.part(0))), infer(code.part(1)));
      case ARITHMETIC -> same(same(nat, infer(code.part(0))), infer(code.part(1)));
      case COMPARISON -> {
        same(infer(code.part(0)), infer(code.part(1)));
        yield bool;
      }
      case APPLY -> apply(infer(code.part(0)), code.part(1));
      case STRING -> string;
      case FIELD -> types.field(Op.LABELS.get(code.slot()), infer(code.part(0)));
      case RECORD -> record(code);
      case METHOD -> {
        T type = types.instantiate(method(code.slot()));
        for (int i = 0; i < code.parts().size(); i++) {
          type = apply(type, code.part(i));
        }
        yield type;
      }
      case IF -> {
        same(bool, infer(code.part(0)));
        yield same(infer(code.part(1)), infer(code.part(2)));
      }
      case MATCH -> match(code);
      case LET, LET_REC -> {
        define(code);
        yield infer(code.part(1));
      }
    };
  }

  private T match(Code code) {
    T subject = infer(code.part(0));
    T result = types.fresh();
    for (int i = 1; i < code.parts().size(); i += 2) {
      same(subject, infer(code.part(i)));
      same(result, infer(code.part(i + 1)));
    }
    return result;
  }

  private T apply(T function, Code argument) {
    T result = types.fresh();
    same(function, types.binary(Op.ARROW, infer(argument), result));
    return result;
  }

  private T record(Code code) {
    T row = types.constant(Op.EMPTY);
    for (int i = 0; i < code.parts().size(); i++) {
      row =
          types.binary(
              Op.LABELS.get((code.slot() + i) % Op.LABELS.size()), infer(code.part(i)), row);
    }
    return types.unary(Op.RECORD, row);
  }

  private S method(int index) {
    if (methods.isEmpty()) {
      for (Op typeClass : List.of(Op.NUM, Op.EQ, Op.SHOW)) {
        methods.add(types.generalize(types.inLevel(() -> methodOf(typeClass))));
      }
    }
    return methods.get(index);
  }

  private T methodOf(Op typeClass) {
    T a = types.fresh();
    types.require(typeClass, a);
    return types.binary(
        Op.ARROW,
        a,
        typeClass == Op.SHOW ? string : types.binary(Op.ARROW, a, typeClass == Op.EQ ? bool : a));
  }
}
