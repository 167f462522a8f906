package dev.unify.examples.compiler;

import static java.util.stream.Collectors.joining;

import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Instance;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.syntax.Source;
import dev.unify.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What the compiler prints for one module: each definition with its errors or its uses. */
final class Listing {
  private record Use(Node name, Instance<Op> instance) {}

  final List<String> lines = new ArrayList<>();

  private final Source source;
  private final List<Use> uses = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();

  Listing(Source source) {
    this.source = source;
  }

  int errorCount() {
    return errors.size();
  }

  void used(Node name, Instance<Op> instance) {
    if (!instance.typeArguments().isEmpty()) {
      uses.add(new Use(name, instance));
    }
  }

  void error(Span at, String message) {
    errors.add("  error " + place(at) + ": " + message);
  }

  /** Shows both whole types with the differing part marked, and the other places at fault. */
  void error(Failure<Op> failure) {
    TermPrinter<Op> printer =
        Op.PRINTER.withVariablesOf(List.of(failure.wholeLeft(), failure.wholeRight()));
    error(failure.equation().origin(Span.class).orElseThrow(), failure.message(printer));
    if (failure.conflict().stream().noneMatch(Equation::isConstraint)) {
      errors.add(
          "    expected " + printer.printMarked(failure.wholeLeft(), failure.path(), "«", "»"));
      errors.add(
          "    found    " + printer.printMarked(failure.wholeRight(), failure.path(), "«", "»"));
    }
    errors.add(
        failure.conflict().stream()
            .map(cause -> place(cause.origin(Span.class).orElseThrow()))
            .distinct()
            .collect(joining(", ", "    because of ", "")));
  }

  /** The type arguments and constraints of each use are what a code generator passes. */
  void defined(Node name, Scheme<Op> scheme, Solver<Op> solver) {
    List<Term<Op>> all = new ArrayList<>(List.of(scheme.body()));
    uses.forEach(use -> all.addAll(solver.resolveAll(use.instance().typeArguments())));
    TermPrinter<Op> printer = Op.PRINTER.withVariablesOf(all);
    Function<List<Term<Op>>, String> text =
        terms -> String.join(", ", printer.printAll(terms).terms());
    String context =
        scheme.constraints().isEmpty() ? "" : text.apply(scheme.constraints()) + " => ";
    lines.add(name.word() + " : " + context + printer.print(scheme.body()));
    lines.addAll(errors);
    for (Use use : errors.isEmpty() ? uses : List.<Use>of()) {
      List<Term<Op>> constraints = solver.resolveAll(use.instance().constraints());
      lines.add(
          "  %s %s[%s]%s"
              .formatted(
                  place(use.name().span()),
                  use.name().word(),
                  text.apply(solver.resolveAll(use.instance().typeArguments())),
                  constraints.isEmpty() ? "" : " with " + text.apply(constraints)));
    }
    uses.clear();
    errors.clear();
  }

  private String place(Span span) {
    return source.line(span.start()) + ":" + source.column(span.start());
  }
}
