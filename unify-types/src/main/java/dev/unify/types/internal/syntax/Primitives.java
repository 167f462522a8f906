package dev.unify.types.internal.syntax;

import com.google.common.collect.ImmutableMap;
import dev.unify.Scheme;
import dev.unify.Term;
import dev.unify.types.Expr;
import dev.unify.types.TypeOp;
import java.util.List;
import java.util.Map;

/** The values that every program may use, unless it binds their names itself. */
public final class Primitives {
  /**
   * What {@code µx. M} applies to {@code λx. M}: {@code fix}, by a name that no program can bind.
   */
  public static final String MU = "µ.";

  /** The parameter of a {@code function}, which no program can mention. */
  static final String FUNCTION_PARAMETER = "function.";

  /** The names to offer for a misspelled one. */
  public static final List<String> WORDS =
      List.of("succ", "pred", "iszero", "fix", "fst", "snd", "zero", "not", "true", "false");

  public static final Map<String, Scheme<TypeOp>> SCHEMES =
      ImmutableMap.<String, Scheme<TypeOp>>builder()
          .put("succ", scheme("Nat -> Nat"))
          .put("pred", scheme("Nat -> Nat"))
          .put("iszero", scheme("Nat -> Bool"))
          .put("isZero", scheme("Nat -> Bool"))
          .put("zero", scheme("Nat"))
          .put("True", scheme("Bool"))
          .put("False", scheme("Bool"))
          .put("not", scheme("Bool -> Bool"))
          .put(MU, scheme("(a -> a) -> a"))
          .put("fix", scheme("(a -> a) -> a"))
          .put("fst", scheme("a * b -> a"))
          .put("snd", scheme("a * b -> b"))
          .put("||", scheme("Bool -> Bool -> Bool"))
          .put("&&", scheme("Bool -> Bool -> Bool"))
          .put(">", scheme("a -> a -> Bool"))
          .put("<=", scheme("a -> a -> Bool"))
          .put(">=", scheme("a -> a -> Bool"))
          .put("<>", scheme("a -> a -> Bool"))
          .put("@", scheme("List a -> List a -> List a"))
          .put("+", scheme("Nat -> Nat -> Nat"))
          .put("-", scheme("Nat -> Nat -> Nat"))
          .put("*", scheme("Nat -> Nat -> Nat"))
          .put("=", scheme("a -> a -> Bool"))
          .put("<", scheme("a -> a -> Bool"))
          .put("::", scheme("a -> List a -> List a"))
          .put("|>", scheme("a -> (a -> b) -> b"))
          .put("/", scheme("Nat -> Nat -> Nat"))
          .put("mod", scheme("Nat -> Nat -> Nat"))
          .buildOrThrow();

  private Primitives() {}

  public static boolean isFunctionParameter(Expr expr) {
    return expr instanceof Expr.Name name && name.name().equals(FUNCTION_PARAMETER);
  }

  private static Scheme<TypeOp> scheme(String text) {
    Term<TypeOp> type = TypeReader.type(text);
    return Scheme.of(type.variables(), type);
  }
}
