package dev.unify.examples.compiler;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import dev.unify.theory.MissingField;
import dev.unify.theory.NoInstance;
import java.util.List;
import java.util.Set;

/**
 * The compiler's own words for a failure. None comes from the library's message. The checker puts
 * the type that it expects on the left of each equation.
 */
final class Errors {
  private final Failure<Op> failure;
  private final TermPrinter<Op> printer;

  /** Writes a variable that must be a Number, as a literal's is, as {@code number}. */
  private final Substitution<Op> numbers;

  /** The solver must be as the failing call left it, since it is asked what waits. */
  Errors(Failure<Op> failure, Solver<Op> solver) {
    this.failure = failure;
    Term<Op> sides = Op.named("", List.of(failure.wholeLeft(), failure.wholeRight()));
    Set<Var<Op>> numeric =
        Sets.filter(
            sides.variables(), x -> solver.constraintsOn(x).stream().anyMatch(Op::isNumber));
    this.numbers = Substitution.of(Maps.toMap(numeric, x -> Op.named("number", List.of())));
    this.printer = Op.PRINTER.withVariablesOf(List.of(numbers.apply(sides)));
  }

  @SuppressWarnings("unchecked") // A failure's data is over the solver's operators.
  String describe() {
    Object reason = failure.reason(Object.class).orElseThrow();
    String parts = expectedAndGot(failure.left(), failure.right());
    if (reason instanceof MissingField<?> missing && isRecord((Term<Op>) missing.row())) {
      return "no field %s in %s\n    %s"
          .formatted(missing.label(), text((Term<Op>) missing.row()), parts);
    } else if (reason instanceof NoInstance<?> missing
        && (failure.equation().isConstraint() || !Op.isNumber((Term<Op>) missing.goal()))) {
      return noInstance((NoInstance<Op>) missing);
    }
    String field =
        failure.enclosing().stream()
            .filter(op -> op.kind() == Op.Kind.FIELD)
            .map(Op::name)
            .collect(joining("."));
    if (!field.isEmpty() && reason instanceof Equation<?> pair) {
      // The path stops at records whose fields are in other orders, but the reason goes on.
      return "the field %s differs\n    %s"
          .formatted(field, expectedAndGot((Term<Op>) pair.left(), (Term<Op>) pair.right()));
    }
    return failure.path().isEmpty()
        ? parts
        : parts
            + "\n    expected "
            + marked(failure.wholeLeft())
            + "\n    found    "
            + marked(failure.wholeRight());
  }

  /** Any constant can end a row, so a record that meets Text lacks a field there. */
  private static boolean isRecord(Term<Op> row) {
    return row.equals(Op.NO_FIELDS)
        || (row instanceof App<Op> app && app.op().kind() == Op.Kind.FIELD);
  }

  private String expectedAndGot(Term<Op> expected, Term<Op> got) {
    return "expected " + text(expected) + ", got " + text(got);
  }

  private String noInstance(NoInstance<Op> missing) {
    boolean isOnAnnotation = missing.goal().variables().stream().anyMatch(Var::isRigid);
    return (isOnAnnotation ? "the annotation lacks " : "no instance ")
        + text(missing.goal())
        + missing.neededBy().stream().map(outer -> ", for " + text(outer)).collect(joining());
  }

  private String text(Term<Op> type) {
    return printer.print(numbers.apply(type));
  }

  private String marked(Term<Op> side) {
    return printer.printMarked(numbers.apply(side), failure.path(), "«", "»");
  }
}
