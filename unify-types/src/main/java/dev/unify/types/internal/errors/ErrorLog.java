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
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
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

  /**
   * The assumed names are those of the environment. They are read only if the hint is asked for.
   */
  public void unbound(
      Expr.Name use,
      Iterable<String> inScope,
      Supplier<Stream<String>> assumed,
      Iterable<Expr.Definition> enclosing) {
    String name = use.name();
    if (!unboundNames.add(name)) {
      count++;
      return;
    }
    boolean isHinted = errors.size() < MOST_HINTED;
    boolean isOwn = isHinted && Iterables.any(enclosing, definition -> defines(definition, name));
    Optional<String> near =
        Spelling.nearest(
            name, isHinted ? StreamSupport.stream(inScope.spliterator(), false) : Stream.of());
    Supplier<Optional<String>> hint =
        () ->
            isOwn
                ? Optional.of(
                    "to use " + Quoting.name(name) + " in its own definition, write `let rec`")
                : suggestion(
                    name,
                    Stream.concat(
                        near.stream(), Stream.concat(assumed.get(), Primitives.WORDS.stream())));
    add(
        Kind.UNBOUND_NAME,
        use,
        Quoting.name(name) + " is not defined",
        List.of(),
        isHinted ? hint : Optional::empty);
  }

  private static boolean defines(Expr.Definition definition, String name) {
    return Iterables.any(
        definition.bindings(),
        each -> each.pattern() instanceof Expr.Name defined && defined.name().equals(name));
  }

  private static Optional<String> suggestion(String name, Stream<String> known) {
    return Spelling.nearest(name, known).map(near -> "did you mean " + Quoting.name(near) + "?");
  }

  public void duplicate(Expr.Name binder, Expr first) {
    String message = Quoting.name(binder.name()) + " is bound twice";
    List<Label> related = List.of(new Label(first.span(), "it is first bound here"));
    add(Kind.DUPLICATE_NAME, binder, message, related, Optional::empty);
  }

  public void unknownType(Expr.Ascription at, TypeOp written, @Nullable TypeOp known) {
    String message =
        known == null
            ? "the type " + Quoting.name(written.name()) + " is not defined"
            : TypeForms.wrongArity(known, written.arity());
    boolean isHinted = known == null && written.arity() == 0;
    add(
        Kind.UNKNOWN_TYPE,
        at,
        message,
        List.of(),
        isHinted ? () -> hintFor(written.name()) : Optional::empty);
  }

  private static Optional<String> hintFor(String type) {
    TypeOp meant = TypeNames.lowerCaseType(Ascii.toLowerCase(type));
    return meant != null
        ? Optional.of("did you mean " + Quoting.name(meant.name()) + "?")
        : Optional.of(type).filter(TypeNames::looksLikeVariable).map(TypeNames::howToMakeVariable);
  }

  /** The role says whether the name is used or defined here. */
  public void tooLarge(Expr.Name at, String role, int limit) {
    String size = String.format(Locale.ROOT, " passes the size limit of %,d nodes", limit);
    String message =
        "the types grow too large: this " + role + " of " + Quoting.name(at.name()) + size;
    add(Kind.TOO_LARGE, at, message, List.of(), Optional::empty);
  }

  private void add(
      Kind kind, Expr at, String message, List<Label> related, Supplier<Optional<String>> hint) {
    Supplier<Mistake.Details> details =
        () -> new Mistake.Details("", related, hint.get().stream().toList());
    add(new Mistake(kind, at.span(), List::of, () -> message, details));
  }

  private void add(Mistake error) {
    errors.add(error);
    count++;
  }
}
