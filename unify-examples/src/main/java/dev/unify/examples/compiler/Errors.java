package dev.unify.examples.compiler;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.NotRigid;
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
  private final Solver<Op> solver;

  /** The rigid variables of the definition's annotation. Any other is a hidden type. */
  private final List<Term<Op>> declared;

  private final TermPrinter<Op> printer;

  /** Writes a variable that must be a Number, as a literal's is, as {@code number}. */
  private final Substitution<Op> numbers;

  /** The solver must be as the failing call left it, since it is asked what waits. */
  Errors(Failure<Op> failure, Solver<Op> solver, List<Term<Op>> declared) {
    this.declared = declared;
    this.failure = failure;
    this.solver = solver;
    Term<Op> sides = Op.named("", List.of(failure.wholeLeft(), failure.wholeRight()));
    Set<Var<Op>> numeric =
        Sets.filter(
            sides.variables(), x -> solver.constraintsOn(x).stream().anyMatch(Op::isNumber));
    this.numbers = Substitution.of(Maps.toMap(numeric, x -> Op.named("number", List.of())));
    this.printer = Op.PRINTER.withVariablesOf(List.of(numbers.apply(sides)));
  }

  @SuppressWarnings("unchecked") // A failure's data is over the solver's operators.
  String describe() {
    Equation<Op> asked = failure.equation();
    if (failure.reason(NotRigid.class).isPresent()) {
      return "this match needs an annotation: the type of its subject must be known first";
    } else if (asked.isAssumption() && !asked.isConstraint()) {
      return "this branch is dead: its pattern needs %s, but the subject has %s"
              .formatted(text(failure.wholeRight()), text(failure.wholeLeft()))
          + refinements();
    } else if (failure.kind() == Failure.Kind.ESCAPE) {
      return "the hidden type %s would escape from its branch"
          .formatted(text((Term<Op>) failure.reason(Var.class).orElseThrow()));
    }
    return mismatch() + refinements();
  }

  /** What the patterns around the mistake say of its rigid variables. */
  private String refinements() {
    return Sets.union(failure.left().variables(), failure.right().variables()).stream()
        .filter(x -> x.isRigid() && !solver.head(x).equals(x))
        .map(x -> "\n    in this branch, %s is %s".formatted(text(x), text(solver.head(x))))
        .collect(joining());
  }

  @SuppressWarnings("unchecked") // A failure's data is over the solver's operators.
  private String mismatch() {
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

  @SuppressWarnings("unchecked") // A failure's data is over the solver's operators.
  boolean blamesAnnotation() {
    return failure
        .reason(NoInstance.class)
        .map(missing -> (Term<Op>) missing.goal())
        .filter(goal -> !Op.isNumber(goal) || failure.equation().isConstraint())
        .stream()
        .flatMap(goal -> goal.variables().stream())
        .anyMatch(x -> declared.contains(x) && solver.head(x).equals(x));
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
    return (blamesAnnotation() ? "the annotation lacks " : "no instance ")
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
