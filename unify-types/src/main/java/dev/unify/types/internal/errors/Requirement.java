package dev.unify.types.internal.errors;

import com.google.common.collect.Iterables;
import dev.unify.syntax.Source.Label;
import dev.unify.syntax.Span;
import dev.unify.types.Expr;
import dev.unify.types.internal.syntax.Infix;
import dev.unify.types.internal.syntax.Primitives;
import dev.unify.types.internal.syntax.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The origin of an equation, whose left side is the type expected and whose right side the type
 * found.
 *
 * @param at the expression that is held to a type
 * @param other the expression that holds it to that, such as the function or the first branch
 * @param isPart whether {@code at} has only a part of the type that the role asks for, as an
 *     element or a function's body has
 */
public record Requirement(Role role, Expr at, Expr other, boolean isPart) {
  private static final Pattern SLOT = Pattern.compile("\\{(\\w+)}");

  /** Past this, the walk to the function would make many messages quadratic. */
  private static final int MOST_ARGUMENTS_COUNTED = 100;

  /** In the terms of what was typed, such as an operator that the tree has as a call. */
  Requirement asTyped() {
    if (role == Role.BOUND && isPart && other instanceof Expr.Ascription) {
      return new Requirement(Role.ASCRIBED, at, other, true);
    } else if (!isCall()) {
      return this;
    }
    if (other instanceof Expr.Apply partial) {
      Infix infix = Infix.after(partial.argument(), partial.function());
      if (infix != null) {
        return infix.compares()
            ? new Requirement(Role.COMPARED, at, partial.argument(), isPart)
            : new Requirement(Role.OPERAND, at, partial.function(), isPart);
      }
    }
    return Infix.after(at, other) == null ? this : new Requirement(Role.OPERAND, at, other, isPart);
  }

  String headline(String expected, String found) {
    return fill(
        isPart ? role.reasonOfPart + ", this must be {expected}, but it is {found}" : role.headline,
        expected,
        found);
  }

  /** For when a later equation fails because of this one. */
  Label asCause(String type) {
    return new Label(
        at.span(), fill(isPart ? role.reasonOfPart + ", this is {found}" : role.cause, type, type));
  }

  Optional<Label> aboutOther(String expected) {
    String text =
        isPart && role.aboutOther.contains("{expected}") ? "this sets the type" : role.aboutOther;
    Span span = role == Role.ASCRIBED ? declaration((Expr.Ascription) other) : other.span();
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(new Label(span, fill(text, expected, "")));
  }

  /** The tree has no span for the type, so this is the longer stretch beside the expression. */
  private static Span declaration(Expr.Ascription ascription) {
    Span whole = ascription.span();
    Span inner = ascription.expr().span();
    int before = inner.start() - whole.start();
    int after = whole.end() - inner.end();
    return before < 0 || after < 0
        ? whole
        : before > after
            ? new Span(whole.start(), inner.start() - 1)
            : new Span(inner.end(), whole.end());
  }

  /** One pass, so that a name which looks like a slot stays as it is. */
  String fill(String template, String expected, String found) {
    return SLOT.matcher(template)
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    switch (slot.group(1)) {
                      case "expected" -> expected;
                      case "found" -> found;
                      case "position" -> position();
                      default -> otherInWords();
                    }));
  }

  /** The function at the head of the other expression, or that expression itself. */
  Expr callee() {
    List<Expr> spine = spine();
    return spine.get(spine.size() - 1);
  }

  private String position() {
    int position = spine().size();
    return position == 1 || position > MOST_ARGUMENTS_COUNTED ? "" : " as argument " + position;
  }

  private List<Expr> spine() {
    List<Expr> spine = new ArrayList<>(List.of(other));
    while (spine.size() <= MOST_ARGUMENTS_COUNTED
        && Iterables.getLast(spine) instanceof Expr.Apply call) {
      spine.add(call.function());
    }
    return spine;
  }

  boolean isCall() {
    return role == Role.ARGUMENT || role == Role.CALL;
  }

  private String otherInWords() {
    if (role == Role.OPERAND && other instanceof Expr.Binary binary) {
      return Quoting.name(Infix.of(binary.operator()).symbol);
    }
    return (isCall() ? callee() : other) instanceof Expr.Name name
        ? Quoting.name(name.name().equals(Primitives.MU) ? "µ" : name.name())
        : isCall() ? "the function" : "the left side";
  }
}
