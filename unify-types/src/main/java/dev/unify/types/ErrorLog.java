package dev.unify.types;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.unify.Failure;
import dev.unify.Solver;
import dev.unify.syntax.Source.Label;
import dev.unify.types.TypeError.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the errors of one inference, and words those that are not about two types. */
final class ErrorLog {
  /** A hint searches everything in scope, so only the first errors get one. */
  private static final int MOST_HINTED = 100;

  private static final int LONGEST_NAME = 80;

  private final Scope scope;
  private final List<TypeError> errors = new ArrayList<>();
  private final Set<String> unboundNames = new HashSet<>();
  private int count;

  ErrorLog(Scope scope) {
    this.scope = scope;
  }

  static String quoted(String name) {
    return "`" + Ascii.truncate(name, LONGEST_NAME, "...") + "`";
  }

  /** Includes the repeated uses of an unbound name, which are reported once. */
  int count() {
    return count;
  }

  List<TypeError> inSourceOrder() {
    return ImmutableList.sortedCopyOf(Comparator.comparingInt(e -> e.span().start()), errors);
  }

  void mismatch(Requirement requirement, Failure<TypeOp> failure, Solver<TypeOp> solver) {
    add(new Mismatch(requirement, failure, solver, scope).toError());
  }

  void unbound(Expr.Name use, Set<String> assumed, Iterable<Expr.Definition> enclosing) {
    if (!unboundNames.add(use.name())) {
      count++;
      return;
    }
    List<String> hints =
        errors.size() < MOST_HINTED ? hints(use.name(), assumed, enclosing) : List.of();
    add(Kind.UNBOUND_NAME, use, quoted(use.name()) + " is not defined", List.of(), hints);
  }

  private List<String> hints(
      String name, Set<String> assumed, Iterable<Expr.Definition> enclosing) {
    for (Expr.Definition definition : enclosing) {
      for (Expr.Clause binding : definition.bindings()) {
        if (binding.pattern() instanceof Expr.Name defined && defined.name().equals(name)) {
          return List.of("to use " + quoted(name) + " in its own definition, write `let rec`");
        }
      }
    }
    return Spelling.nearest(
            name, Iterables.concat(scope.names(), assumed, List.of("true", "false")))
        .map(near -> List.of("did you mean " + quoted(near) + "?"))
        .orElse(List.of());
  }

  void duplicate(TypedNode binder, TypedNode first) {
    add(
        Kind.DUPLICATE_NAME,
        binder.expr,
        quoted(binder.name()) + " is bound twice",
        List.of(new Label(first.expr.span(), "it is first bound here")),
        List.of());
  }

  void unknownType(Expr.Ascription at, TypeOp written, @Nullable TypeOp known) {
    String message =
        known == null
            ? "the type " + quoted(written.name()) + " is not defined"
            : known.wrongArity(written.arity());
    add(Kind.UNKNOWN_TYPE, at, message, List.of(), List.of());
  }

  void tooLarge(Expr.Name use, int limit) {
    String message =
        String.format(
            Locale.ROOT,
            "the types grow too large: this use of %s passes the size limit of %,d nodes",
            quoted(use.name()),
            limit);
    add(Kind.TOO_LARGE, use, message, List.of(), List.of());
  }

  private void add(Kind kind, Expr at, String message, List<Label> related, List<String> hints) {
    TypeError.Details details = new TypeError.Details("", related, hints);
    add(new TypeError(kind, at.span(), List.of(), () -> message, () -> details));
  }

  private void add(TypeError error) {
    errors.add(error);
    count++;
  }
}
