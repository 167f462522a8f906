package dev.unify.types.internal.syntax;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.types.TypeOp;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the language knows of its type constructors. */
public final class TypeForms {
  public static final Map<String, TypeOp> NAMED =
      Map.of("Nat", TypeOp.NAT, "Bool", TypeOp.BOOL, "List", TypeOp.LIST);

  /** Types that a program may mention, though it has no values of them. */
  public static final List<TypeOp> OPAQUE =
      Stream.of("string", "char", "float", "real", "unit")
          .map(name -> new TypeOp(name, 0))
          .toList();

  private TypeForms() {}

  public static boolean isTuple(TypeOp op) {
    return op.arity() >= 2 && op.name().equals("*");
  }

  public static @Nullable App<TypeOp> asArrow(Term<TypeOp> type) {
    return type instanceof App<TypeOp> app && app.op().equals(TypeOp.ARROW) ? app : null;
  }

  /** Says that the constructor was given another number of arguments. */
  public static String wrongArity(TypeOp op, int given) {
    return "%s takes %s, but is given %s"
        .formatted(
            op.name(), op.arity() == 1 ? "1 type argument" : op.arity() + " type arguments", given);
  }
}
