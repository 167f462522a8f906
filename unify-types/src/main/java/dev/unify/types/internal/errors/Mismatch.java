package dev.unify.types.internal.errors;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Unifier;
import dev.unify.Var;
import dev.unify.syntax.Source.Label;
import dev.unify.syntax.Span;
import dev.unify.types.Expr;
import dev.unify.types.TypeError.Kind;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import dev.unify.types.internal.syntax.Quoting;
import dev.unify.types.internal.syntax.TypeForms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Words an equation that failed. What needs the solver or the scope is read at once. The types may
 * be large, so they wait until they are asked for.
 */
public final class Mismatch {
  private static final Term<TypeOp> UNKNOWN = Types.of(new TypeOp("_", 0), List.of());

  private final Requirement requirement;
  private final Failure<TypeOp> failure;
  private final Kind kind;
  private final boolean blamesCallee;

  /** Where the {@code let}s of the names involved are. */
  private final List<Label> definitions = new ArrayList<>();

  public Mismatch(
      Requirement requirement,
      Failure<TypeOp> failure,
      Solver<TypeOp> solver,
      Function<String, @Nullable Span> definitionOf) {
    this.requirement = requirement.asTyped();
    this.failure = failure;
    blamesCallee =
        requirement.role() == Role.CALL
            && TypeForms.asArrow(solver.head(failure.equation().left())) == null;
    kind =
        failure.kind() == Failure.Kind.OCCURS
            ? Kind.INFINITE_TYPE
            : blamesCallee ? Kind.NOT_A_FUNCTION : Kind.MISMATCH;
    if (this.requirement.isCall()) {
      noteDefinition(requirement.callee(), definitionOf);
    }
    if (!blamesCallee && requirement.role() != Role.PATTERN) {
      noteDefinition(requirement.at(), definitionOf);
    }
  }

  private Term<TypeOp> expected() {
    return side(failure.wholeLeft(), failure.wholeRight());
  }

  private Term<TypeOp> found() {
    return side(failure.wholeRight(), failure.wholeLeft());
  }

  /** What is called is held to an arrow. If it is none, the sides change places. */
  private Term<TypeOp> side(Term<TypeOp> own, Term<TypeOp> opposite) {
    return blamesCallee
        ? opposite
        : isWholeCall(failure.equation()) ? ((App<TypeOp>) own).arg(0) : own;
  }

  private static boolean isWholeCall(Equation<TypeOp> equation) {
    return equation.origin(Requirement.class).orElseThrow().role() == Role.CALL;
  }

  private void noteDefinition(Expr expr, Function<String, @Nullable Span> definitionOf) {
    if (expr instanceof Expr.Name name) {
      Span place = definitionOf.apply(name.name());
      if (place != null) {
        definitions.add(new Label(place, Quoting.name(name.name()) + " is defined here"));
      }
    }
  }

  Mistake toMistake() {
    Expr at =
        blamesCallee || requirement.role() == Role.RECURSIVE
            ? requirement.other()
            : requirement.at();
    return new Mistake(
        kind, at.span(), () -> List.of(expected(), found()), this::message, this::details);
  }

  /** The expected and found types, and then the two parts of them that disagree. */
  private List<String> typesAndParts() {
    return Quoting.types(List.of(expected(), found(), failure.left(), failure.right()));
  }

  private String message() {
    if (kind == Kind.INFINITE_TYPE) {
      List<String> parts = typesAndParts().subList(2, 4);
      return "this needs an infinite type: "
          + String.join(
              " would have to be ",
              failure.left() instanceof Var<TypeOp> ? parts : Lists.reverse(parts));
    }
    List<String> types = Quoting.types(List.of(expected(), found()));
    if (kind == Kind.MISMATCH) {
      return requirement.headline(types.get(0), types.get(1));
    }
    return requirement.fill(
        requirement.other() instanceof Expr.Apply
            ? "{other} is given too many arguments: this is already {found}, not a function"
            : "this is {found}, not a function, so it cannot take an argument",
        "",
        foundAlone());
  }

  private String foundAlone() {
    return Quoting.types(List.of(found())).get(0);
  }

  private Mistake.Details details() {
    List<String> types = typesAndParts();
    List<Label> related = new ArrayList<>();
    if (blamesCallee) {
      related.add(new Label(requirement.at().span(), "this is its argument"));
    } else {
      requirement.aboutOther(types.get(0)).ifPresent(related::add);
    }
    related.addAll(causes());
    related.addAll(definitions);
    String label =
        kind == Kind.NOT_A_FUNCTION
            ? "expected a function, found " + foundAlone()
            : "expected " + types.get(0) + ", found " + types.get(1);
    return new Mistake.Details(label, related, hints(types));
  }

  /** The other equations of the conflict, each with as much of its type as the conflict forces. */
  private List<Label> causes() {
    List<Equation<TypeOp>> conflict = failure.conflict();
    List<Equation<TypeOp>> causes = conflict.subList(0, conflict.size() - 1);
    List<Equation<TypeOp>> shown =
        causes.stream().filter(cause -> cause.origin(Requirement.class).isPresent()).toList();
    List<Term<TypeOp>> types =
        Lists.transform(
            shown,
            cause -> isWholeCall(cause) ? ((App<TypeOp>) cause.right()).arg(0) : cause.right());
    // As one term, so that what the types share is walked once.
    Term<TypeOp> all =
        Unifier.unify(causes).orElseThrow().apply(Types.of(new TypeOp("all", types.size()), types));
    List<String> texts =
        Quoting.types(
            ((App<TypeOp>) all.<Term<TypeOp>>fold(variable -> UNKNOWN, Types::of)).args());
    List<Label> labels = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      Requirement cause = shown.get(i).origin(Requirement.class).orElseThrow().asTyped();
      String type = texts.get(i).equals("_") ? "some value" : texts.get(i);
      labels.add(cause.asCause(type));
    }
    return labels;
  }

  private List<String> hints(List<String> types) {
    if (kind == Kind.INFINITE_TYPE) {
      return List.of("a type cannot contain itself; look for a missing, extra or swapped argument");
    } else if (kind == Kind.NOT_A_FUNCTION) {
      return List.of("look for a missing operator, separator or pair of parentheses");
    } else if (TypeForms.asArrow(found()) != null && TypeForms.asArrow(expected()) == null) {
      return List.of("this is a function, so it may be missing an argument");
    } else if (requirement.isCall()
        && !requirement.isPart()
        && requirement.at() instanceof Expr.Tuple
        && !(expected() instanceof App<TypeOp> app && TypeForms.isTuple(app.op()))) {
      return List.of("to pass several arguments, write `f a b`; `f (a, b)` passes one tuple");
    } else if ((requirement.isPart() && requirement.isCall())
        || !types.subList(0, 2).equals(types.subList(2, 4))) {
      return List.of("the parts that disagree are " + types.get(2) + " and " + types.get(3));
    }
    return List.of();
  }
}
