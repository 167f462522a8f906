package dev.unify.types.internal.errors;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.unify.syntax.Source.Label;
import dev.unify.types.Expr;
import dev.unify.types.TypeError.Kind;
import dev.unify.types.TypeOp;
import dev.unify.types.internal.syntax.Primitives;
import dev.unify.types.internal.syntax.Quoting;
import dev.unify.types.internal.syntax.TypeForms;
import dev.unify.types.internal.syntax.TypeNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the errors of one inference, and words those that are not about two types. */
public final class ErrorLog {
  /** A hint searches everything in scope, so only the first errors get one. */
  private static final int MOST_HINTED = 100;

  private final List<Mistake> errors = new ArrayList<>();
  private final Set<String> unboundNames = new HashSet<>();
  private int count;

  /** Includes the repeated uses of an unbound name, which are reported once. */
  public int count() {
    return count;
  }

  public List<Mistake> inSourceOrder() {
    return ImmutableList.sortedCopyOf(Comparator.comparingInt(e -> e.span().start()), errors);
  }

  public void mismatch(Mismatch mismatch) {
    add(mismatch.toMistake());
  }

  public void unbound(Expr.Name use, Iterable<String> known, Iterable<Expr.Definition> enclosing) {
    if (!unboundNames.add(use.name())) {
      count++;
      return;
    }
    List<String> hints =
        errors.size() < MOST_HINTED ? hints(use.name(), known, enclosing) : List.of();
    add(Kind.UNBOUND_NAME, use, Quoting.name(use.name()) + " is not defined", List.of(), hints);
  }

  private List<String> hints(
      String name, Iterable<String> known, Iterable<Expr.Definition> enclosing) {
    for (Expr.Definition definition : enclosing) {
      for (Expr.Clause binding : definition.bindings()) {
        if (binding.pattern() instanceof Expr.Name defined && defined.name().equals(name)) {
          return List.of(
              "to use " + Quoting.name(name) + " in its own definition, write `let rec`");
        }
      }
    }
    return Spelling.nearest(name, Iterables.concat(known, Primitives.WORDS))
        .map(near -> List.of("did you mean " + Quoting.name(near) + "?"))
        .orElse(List.of());
  }

  public void duplicate(Expr.Name binder, Expr first) {
    add(
        Kind.DUPLICATE_NAME,
        binder,
        Quoting.name(binder.name()) + " is bound twice",
        List.of(new Label(first.span(), "it is first bound here")),
        List.of());
  }

  public void unknownType(Expr.Ascription at, TypeOp written, @Nullable TypeOp known) {
    String message =
        known == null
            ? "the type " + Quoting.name(written.name()) + " is not defined"
            : TypeForms.wrongArity(known, written.arity());
    add(
        Kind.UNKNOWN_TYPE,
        at,
        message,
        List.of(),
        known == null && written.arity() == 0 ? hintsForType(written.name()) : List.of());
  }

  private static List<String> hintsForType(String name) {
    TypeOp meant = TypeNames.lowerCaseType(Ascii.toLowerCase(name));
    if (meant != null) {
      return List.of("did you mean " + Quoting.name(meant.name()) + "?");
    }
    return TypeNames.looksLikeVariable(name)
        ? List.of(TypeNames.howToMakeVariable(name))
        : List.of();
  }

  public void tooLarge(Expr.Name use, int limit) {
    String message =
        String.format(
            Locale.ROOT,
            "the types grow too large: this use of %s passes the size limit of %,d nodes",
            Quoting.name(use.name()),
            limit);
    add(Kind.TOO_LARGE, use, message, List.of(), List.of());
  }

  private void add(Kind kind, Expr at, String message, List<Label> related, List<String> hints) {
    Mistake.Details details = new Mistake.Details("", related, hints);
    add(new Mistake(kind, at.span(), List::of, () -> message, () -> details));
  }

  private void add(Mistake error) {
    errors.add(error);
    count++;
  }
}
