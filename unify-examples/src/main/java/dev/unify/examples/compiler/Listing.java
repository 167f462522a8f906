package dev.unify.examples.compiler;

import static java.util.stream.Collectors.joining;

import dev.unify.App;
import dev.unify.Failure;
import dev.unify.Instance;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.syntax.Source;
import dev.unify.syntax.Span;
import dev.unify.theory.Classes;
import dev.unify.theory.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler prints for one module: each definition with its holes, and its errors or uses.
 */
final class Listing {
  private record Use(Node name, List<Term<Op>> types, List<Term<Op>> goals, Givens givens) {}

  final List<String> lines = new ArrayList<>();

  /** Those of the branches that the checker stands in. */
  Givens givens = Givens.NONE;

  private final Source source;
  private final List<Use> uses = new ArrayList<>();
  private final List<Hole> holes = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final List<Term<Op>> parameters = new ArrayList<>();

  /** The annotation at hand, over the rigid variables that its uses mention. */
  private @Nullable Instance<Op> annotation;

  /** The value that it is for. */
  private Span annotated = new Span(0, 0);

  Listing(Source source) {
    this.source = source;
  }

  int errorCount() {
    return errors.size();
  }

  void used(Node name, List<Term<Op>> typeArguments, List<Term<Op>> constraints) {
    if (!typeArguments.isEmpty()) {
      uses.add(new Use(name, typeArguments, constraints, givens));
    }
  }

  void found(Hole hole) {
    holes.add(hole);
  }

  void takes(List<Term<Op>> dictionaries) {
    parameters.addAll(dictionaries);
  }

  void declares(Instance<Op> opened, Node value) {
    annotation = opened;
    annotated = value.span();
    takes(opened.constraints());
  }

  /** Shows a declaration that has no type, if it has errors. */
  void checked(Node name) {
    if (!errors.isEmpty()) {
      lines.add(name.word());
    }
    lines.addAll(errors);
    errors.clear();
  }

  void error(Span at, String message) {
    errors.addAll(("  error " + place(at) + ": " + message).lines().toList());
  }

  /** Words the error from its data, and shows the other places at fault. */
  void error(Failure<Op> failure, Solver<Op> solver) {
    Errors words =
        new Errors(failure, solver, annotation == null ? List.of() : annotation.typeArguments());
    // What an annotation lacks is a fault of the whole definition, and the use is a cause.
    error(
        words.blamesAnnotation() ? annotated : failure.equation().origin(Span.class).orElseThrow(),
        words.describe());
    errors.add(
        failure.conflict().stream()
            .map(cause -> place(cause.origin(Span.class).orElseThrow()))
            .distinct()
            .collect(joining(", ", "    because of ", "")));
  }

  /** The type arguments and dictionaries of each use are what a code generator passes. */
  void defined(Node name, Scheme<Op> scheme, Solver<Op> solver, Classes<Op> classes) {
    Term<Op> type = annotation == null ? scheme.body() : annotation.term();
    List<Term<Op>> constraints =
        annotation == null ? scheme.constraints() : annotation.constraints();
    List<Term<Op>> all = new ArrayList<>(List.of(type));
    uses.forEach(use -> all.addAll(solver.resolveAll(use.types())));
    holes.forEach(hole -> all.add(solver.resolve(hole.type())));
    TermPrinter<Op> printer = Op.PRINTER.withVariablesOf(all);
    Function<List<Term<Op>>, String> text =
        terms -> String.join(", ", printer.printAll(terms).terms());
    String context = constraints.isEmpty() ? "" : text.apply(constraints) + " => ";
    lines.add(name.word() + " : " + context + printer.print(type));
    lines.addAll(errors);
    for (Hole hole : holes) {
      List<String> names = hole.fitting(solver);
      lines.add(
          "  hole %s : %s"
              .formatted(place(hole.at().span()), printer.print(solver.resolve(hole.type()))));
      lines.add(names.isEmpty() ? "    no name fits" : "    fits " + String.join(", ", names));
    }
    for (Use use : errors.isEmpty() ? uses : List.<Use>of()) {
      List<Term<Op>> given = Givens.joined(parameters, use.givens().constraints());
      List<String> dictionaries =
          use.goals().stream()
              .map(
                  goal ->
                      classes
                          .evidence(solver, goal, given, use.givens().equalities())
                          .map(found -> dictionary(found, printer))
                          .orElse("?"))
              .toList();
      lines.add(
          "  %s %s[%s]%s"
              .formatted(
                  place(use.name().span()),
                  use.name().word(),
                  text.apply(solver.resolveAll(use.types())),
                  dictionaries.isEmpty() ? "" : " with " + String.join(", ", dictionaries)));
    }
    annotation = null;
    uses.clear();
    holes.clear();
    parameters.clear();
    errors.clear();
  }

  private static String dictionary(Evidence<Op> evidence, TermPrinter<Op> printer) {
    String parts =
        evidence.premises().stream().map(part -> dictionary(part, printer)).collect(joining(", "));
    return switch (evidence.kind()) {
      case ASSUMPTION -> "<" + printer.print(evidence.constraint()) + ">";
      case SUPERCLASS -> parts + "." + ((App<Op>) evidence.constraint()).op();
      case INSTANCE ->
          evidence.origin(String.class).orElseThrow() + (parts.isEmpty() ? "" : "(" + parts + ")");
    };
  }

  private String place(Span span) {
    return source.line(span.start()) + ":" + source.column(span.start());
  }
}
