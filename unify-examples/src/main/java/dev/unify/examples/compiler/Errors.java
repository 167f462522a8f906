package dev.unify.examples.compiler;

import static java.util.stream.Collectors.joining;

import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.Var;
import dev.unify.theory.MissingField;
import dev.unify.theory.NoInstance;
import java.util.List;

/** The compiler's own words for a failure. None comes from the library's message. */
final class Errors {
  private Errors() {}

  @SuppressWarnings("unchecked") // A failure's data is over the solver's operators.
  static String describe(Failure<Op> failure) {
    TermPrinter<Op> printer =
        Op.PRINTER.withVariablesOf(List.of(failure.wholeLeft(), failure.wholeRight()));
    Object reason = failure.reason(Object.class).orElseThrow();
    if (reason instanceof MissingField<?> missing) {
      return "no field " + missing.label() + " in " + printer.print((Term<Op>) missing.row());
    } else if (reason instanceof NoInstance<?> missing) {
      Term<Op> goal = (Term<Op>) missing.goal();
      return (goal.variables().stream().anyMatch(Var::isRigid)
              ? "the annotation lacks "
              : "no instance ")
          + printer.print(goal)
          + missing.neededBy().stream()
              .map(outer -> ", for " + printer.print((Term<Op>) outer))
              .collect(joining());
    }
    String field =
        failure.enclosing().stream()
            .filter(op -> op.kind() == Op.Kind.FIELD)
            .map(Op::name)
            .collect(joining("."));
    return (field.isEmpty() ? "the types differ" : "the field " + field + " differs")
        + "\n    expected "
        + printer.printMarked(failure.wholeLeft(), failure.path(), "«", "»")
        + "\n    found    "
        + printer.printMarked(failure.wholeRight(), failure.path(), "«", "»");
  }
}
