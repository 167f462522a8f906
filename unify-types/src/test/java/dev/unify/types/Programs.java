package dev.unify.types;

import com.google.common.collect.ImmutableList;
import dev.unify.App;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.match.Matching;
import dev.unify.types.internal.syntax.TypeForms;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * Writes random programs at a wanted type. Type variables stand for types of which nothing is
 * known.
 */
final class Programs {
  private record Known(String name, Term<TypeOp> type, Set<Var<TypeOp>> generic) {}

  private final Random random;
  private final boolean textbookOnly;
  private final double slips;
  private int names;

  /**
   * @param slips the chance that a part is written at another type than the one wanted
   */
  Programs(Random random, boolean textbookOnly, double slips) {
    this.random = random;
    this.textbookOnly = textbookOnly;
    this.slips = slips;
  }

  String any() {
    return at(type(2, List.of(Var.named("p"), Var.named("q"))));
  }

  String at(Term<TypeOp> type) {
    return expr(type, List.of(), 4);
  }

  Term<TypeOp> type(int depth, List<Var<TypeOp>> variables) {
    return switch (random.nextInt(depth == 0 ? 3 : textbookOnly ? 5 : 7)) {
      case 0 -> Types.nat();
      case 1 -> Types.bool();
      case 2 -> variables.isEmpty() ? Types.nat() : variables.get(random.nextInt(variables.size()));
      case 3, 4 -> Types.arrow(type(depth - 1, variables), type(depth - 1, variables));
      case 5 -> Types.list(type(depth - 1, variables));
      default -> Types.tuple(List.of(type(depth - 1, variables), type(depth - 1, variables)));
    };
  }

  private String expr(Term<TypeOp> wanted, List<Known> scope, int depth) {
    if (!scope.isEmpty() && random.nextDouble() < slips) {
      return scope.get(random.nextInt(scope.size())).name();
    }
    Term<TypeOp> type = random.nextDouble() < slips ? type(1, List.of()) : wanted;
    for (Known known : scope) {
      if (random.nextInt(3) > 0 && fits(known, known.type(), type).isPresent()) {
        return known.name();
      }
      App<TypeOp> arrow = TypeForms.asArrow(known.type());
      Optional<Substitution<TypeOp>> fit =
          arrow == null ? Optional.empty() : fits(known, arrow.arg(1), type);
      if (depth > 0 && fit.isPresent() && random.nextBoolean()) {
        return "("
            + known.name()
            + " "
            + expr(fit.get().apply(arrow.arg(0)), scope, depth - 1)
            + ")";
      }
    }
    return "("
        + (depth <= 0 || random.nextInt(3) == 0
            ? value(type, scope, depth - 1)
            : detour(type, scope, depth - 1))
        + ")";
  }

  private static Optional<Substitution<TypeOp>> fits(
      Known known, Term<TypeOp> part, Term<TypeOp> type) {
    return Matching.match(part, type).filter(s -> known.generic().containsAll(s.asMap().keySet()));
  }

  private String value(Term<TypeOp> type, List<Known> scope, int depth) {
    if (!(type instanceof App<TypeOp> app)) {
      return "fix(λz. z)";
    } else if (app.op().equals(TypeOp.ARROW)) {
      Known x = name(app.arg(0), Set.of());
      return "λ" + x.name() + ". " + expr(app.arg(1), with(x, scope), depth);
    } else if (app.op().equals(TypeOp.LIST)) {
      return depth < 0
          ? "[]"
          : expr(app.arg(0), scope, depth)
              + " :: ["
              + expr(app.arg(0), scope, depth)
              + "; "
              + expr(app.arg(0), scope, 0)
              + "]";
    } else if (TypeForms.isTuple(app.op())) {
      return expr(app.arg(0), scope, depth) + ", " + expr(app.arg(1), scope, depth);
    }
    boolean nat = app.op().equals(TypeOp.NAT);
    if (depth < 0) {
      return nat ? "0" : "true";
    }
    String number = expr(Types.nat(), scope, depth);
    return textbookOnly || random.nextBoolean()
        ? (nat ? random.nextBoolean() ? "succ " : "pred " : "iszero ") + number
        : number + (nat ? " + " : " < ") + expr(Types.nat(), scope, depth);
  }

  private String detour(Term<TypeOp> type, List<Known> scope, int depth) {
    Term<TypeOp> other = type(1, List.copyOf(type.variables()));
    Known x = name(other, Set.of());
    return switch (random.nextInt(textbookOnly ? 3 : 7)) {
      case 0 ->
          "if %s then %s else %s"
              .formatted(
                  expr(Types.bool(), scope, depth),
                  expr(type, scope, depth),
                  expr(type, scope, depth));
      case 1 -> expr(Types.arrow(other, type), scope, depth) + " " + expr(other, scope, depth);
      case 2 -> "fix " + expr(Types.arrow(type, type), scope, depth);
      case 3 ->
          "match %s with [] -> %s | %s :: _ -> %s"
              .formatted(
                  expr(Types.list(other), scope, depth),
                  expr(type, scope, depth),
                  x.name(),
                  expr(type, with(x, scope), depth));
      default -> let(type, scope, depth);
    };
  }

  private String let(Term<TypeOp> type, List<Known> scope, int depth) {
    Var<TypeOp> generic = Var.fresh();
    Term<TypeOp> function =
        Types.arrow(
            type(1, List.of(generic)), random.nextBoolean() ? generic : type(1, List.of(generic)));
    Known f = name(function, Set.of(generic));
    boolean recursive = random.nextBoolean();
    List<Known> inner = recursive ? with(new Known(f.name(), function, Set.of()), scope) : scope;
    return "let %s%s = %s in %s"
        .formatted(
            recursive ? "rec " : "",
            f.name(),
            expr(function, inner, depth),
            expr(type, with(f, scope), depth));
  }

  private Known name(Term<TypeOp> type, Set<Var<TypeOp>> generic) {
    return new Known("v" + names++, type, generic);
  }

  private static List<Known> with(Known known, List<Known> scope) {
    return ImmutableList.<Known>builder().add(known).addAll(scope).build();
  }
}
