package dev.unify.types.internal.infer;

import dev.unify.Scheme;
import dev.unify.types.Environment;
import dev.unify.types.TypeOp;
import dev.unify.types.internal.syntax.Primitives;
import dev.unify.types.internal.syntax.TypeForms;
import org.jspecify.annotations.Nullable;

/** What an {@link Environment} holds, besides the primitives and the built-in types. */
public record Assumptions(
    @Nullable NameTable<Scheme<TypeOp>> values,
    @Nullable NameTable<TypeOp> types,
    boolean isClosed,
    int sizeLimit) {
  @Nullable Scheme<TypeOp> value(String name) {
    Scheme<TypeOp> own = NameTable.get(values, name);
    return own != null ? own : Primitives.SCHEMES.get(name);
  }

  /** The known constructor of that name, whose arity may differ. */
  public @Nullable TypeOp constructor(TypeOp op) {
    return TypeForms.OPAQUE.contains(op) || TypeForms.isTuple(op) || op.equals(TypeOp.ARROW)
        ? op
        : TypeForms.NAMED.getOrDefault(op.name(), NameTable.get(types, op.name()));
  }
}
