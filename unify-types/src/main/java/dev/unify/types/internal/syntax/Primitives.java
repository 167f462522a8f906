package dev.unify.types.internal.syntax;

import static dev.unify.types.Types.arrow;
import static dev.unify.types.Types.bool;
import static dev.unify.types.Types.list;
import static dev.unify.types.Types.nat;
import static dev.unify.types.Types.tuple;

import dev.unify.Scheme;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.types.Expr;
import dev.unify.types.TypeOp;
import java.util.Collections;
import java.util.LinkedHashMap;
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

  public static final Map<String, Scheme<TypeOp>> SCHEMES = schemes();

  private Primitives() {}

  public static boolean isFunctionParameter(Expr expr) {
    return expr instanceof Expr.Name name && name.name().equals(FUNCTION_PARAMETER);
  }

  private static Map<String, Scheme<TypeOp>> schemes() {
    Term<TypeOp> a = Var.named("a");
    Term<TypeOp> b = Var.named("b");
    Term<TypeOp> pair = tuple(List.of(a, b));
    Map<String, Scheme<TypeOp>> schemes = new LinkedHashMap<>();
    add(schemes, arrow(nat(), nat()), "succ", "pred");
    add(schemes, arrow(nat(), bool()), "iszero", "isZero");
    add(schemes, nat(), "zero");
    add(schemes, bool(), "True", "False");
    add(schemes, arrow(bool(), bool()), "not");
    add(schemes, arrow(arrow(a, a), a), MU, "fix");
    add(schemes, arrow(pair, a), "fst");
    add(schemes, arrow(pair, b), "snd");
    add(schemes, arrow(bool(), arrow(bool(), bool())), "||", "&&");
    add(schemes, arrow(a, arrow(a, bool())), "=", "<>", "<", ">", "<=", ">=");
    add(schemes, arrow(nat(), arrow(nat(), nat())), "+", "-", "*", "/", "mod");
    add(schemes, arrow(list(a), arrow(list(a), list(a))), "@");
    add(schemes, arrow(a, arrow(list(a), list(a))), "::");
    add(schemes, arrow(a, arrow(arrow(a, b), b)), "|>");
    return Collections.unmodifiableMap(schemes);
  }

  private static void add(Map<String, Scheme<TypeOp>> schemes, Term<TypeOp> type, String... names) {
    Scheme<TypeOp> scheme = Scheme.of(type.variables(), type);
    for (String name : names) {
      schemes.put(name, scheme);
    }
  }
}
