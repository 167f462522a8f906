package dev.unify.types.internal.syntax;

import com.google.common.collect.ImmutableMap;
import dev.unify.Scheme;
import dev.unify.Term;
import dev.unify.types.TypeOp;
import java.util.Map;

/** The values that every program may use, unless it binds their names itself. */
public final class Primitives {
  public static final Map<String, Scheme<TypeOp>> SCHEMES =
      ImmutableMap.<String, Scheme<TypeOp>>builder()
          .put("succ", scheme("Nat -> Nat"))
          .put("pred", scheme("Nat -> Nat"))
          .put("iszero", scheme("Nat -> Bool"))
          .put("fix", scheme("(a -> a) -> a"))
          .put("fst", scheme("a * b -> a"))
          .put("snd", scheme("a * b -> b"))
          .buildOrThrow();

  private Primitives() {}

  private static Scheme<TypeOp> scheme(String text) {
    Term<TypeOp> type = TypeReader.type(text);
    return Scheme.of(type.variables(), type);
  }
}
