package dev.unify.types.internal.errors;

import dev.unify.types.Expr;
import dev.unify.types.internal.syntax.Infix;
import dev.unify.types.internal.syntax.Quoting;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The origin of an equation, whose left side is the type expected and whose right side the type
 * found.
 *
 * @param at the expression that is held to a type
 * @param other the expression that holds it to that, such as the function or the first branch
 */
public record Requirement(Role role, Expr at, Expr other) {
  /**
   * In each text, {expected} and {found} stand for types, {other} for the other expression, and
   * {position} for which argument this is.
   */
  public enum Role {
    ARGUMENT(
        "{other} takes {expected}{position}, but this argument is {found}",
        "{other} is given {found} here",
        ""),
    /** The function's type was not yet written as an arrow, so the right side is a whole arrow. */
    CALL(ARGUMENT.headline, ARGUMENT.cause, ""),
    CONDITION(
        "the condition of an `if` must be {expected}, but this is {found}",
        "this is a condition, so it is {found}",
        ""),
    BRANCH(
        "the branches of this `if` disagree: `then` gives {expected}, but `else` gives {found}",
        "this is {found}, like the `then` branch",
        "this is {expected}"),
    OPERAND(
        "{other} works on {expected}, but this is {found}", "{other} needs this to be {found}", ""),
    COMPARED(
        "a comparison needs one type on both sides, but has {expected} and {found}",
        "this is {found}, and is compared with {other}",
        "this is {expected}"),
    TAIL(
        "the right side of `::` must be {expected}, but this is {found}",
        "this is {found}, as the right side of `::`",
        "the list must hold values like this one"),
    ELEMENT(
        "a list holds one type: the first element is {expected}, but this one is {found}",
        "this is {found}, like the first element",
        "this is {expected}"),
    PATTERN(
        "this pattern matches {found}, but the value is {expected}",
        "this pattern matches {found}",
        "this is {expected}"),
    CASE(
        "the cases of this `match` disagree: the first gives {expected}, but this one gives {found}",
        "this is {found}, like the first case",
        "this is {expected}"),
    ASCRIBED(
        "this is declared as {expected}, but it is {found}", "this is declared as {found}", ""),
    BOUND(
        "the left side of this `let` needs {expected}, but the value is {found}",
        "this value is {found}",
        "this needs {expected}"),
    RECURSIVE(
        "{other} is used as {expected} in its own `let rec`, but is defined as {found}",
        "this defines {other} as {found}",
        "");

    /** What to say when this equation fails. */
    final String headline;

    /** What to say of this place when a later equation fails because of it. */
    final String cause;

    /** What to say of the other expression when this equation fails, if anything. */
    final String aboutOther;

    Role(String headline, String cause, String aboutOther) {
      this.headline = headline;
      this.cause = cause;
      this.aboutOther = aboutOther;
    }
  }

  private static final Pattern SLOT = Pattern.compile("\\{(\\w+)}");

  /** One pass, so that a name which looks like a slot stays as it is. */
  String fill(String template, String expected, String found) {
    return SLOT.matcher(template)
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    switch (slot.group(1)) {
                      case "expected" -> expected;
                      case "found" -> found;
                      case "position" ->
                          other instanceof Expr.Apply ? " as argument " + position() : "";
                      default -> otherInWords();
                    }));
  }

  /** The function at the head of the other expression, or that expression itself. */
  Expr callee() {
    Expr head = other;
    while (head instanceof Expr.Apply call) {
      head = call.function();
    }
    return head;
  }

  private int position() {
    int position = 1;
    for (Expr head = other; head instanceof Expr.Apply call; head = call.function()) {
      position++;
    }
    return position;
  }

  boolean isCall() {
    return role == Role.ARGUMENT || role == Role.CALL;
  }

  private String otherInWords() {
    if (role == Role.OPERAND) {
      return "`" + Infix.of(((Expr.Binary) other).operator()).symbol + "`";
    }
    return (isCall() ? callee() : other) instanceof Expr.Name name
        ? Quoting.name(name.name())
        : isCall() ? "the function" : "the left side";
  }
}
