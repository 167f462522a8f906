package dev.unify.types.internal.errors;

/**
 * Why a place must have a type, with the words for it. In each text, {expected} and {found} stand
 * for types, {other} for the other expression, and {position} for which argument this is.
 */
public enum Role {
  ARGUMENT(
      "{other} takes {expected}{position}, but this argument is {found}",
      "{other} is given {found} here",
      "",
      "as part of an argument of {other}"),
  /** The function's type was not yet written as an arrow, so the right side is a whole arrow. */
  CALL(ARGUMENT.headline, ARGUMENT.cause, "", ""),
  CONDITION(
      "the condition of an `if` must be {expected}, but this is {found}",
      "this is a condition, so it is {found}",
      "",
      ""),
  BRANCH(
      "the branches of this `if` disagree: `then` gives {expected}, but `else` gives {found}",
      "this is {found}, like the `then` branch",
      "this is {expected}",
      "to agree with the `then` branch"),
  OPERAND(
      "{other} works on {expected}, but this is {found}",
      "{other} needs this to be {found}",
      "",
      "as part of an operand of {other}"),
  COMPARED(
      "a comparison needs one type on both sides, but has {expected} and {found}",
      "this is {found}, and is compared with {other}",
      "this is {expected}",
      "for the comparison with {other}"),
  TAIL(
      "the right side of `::` must be {expected}, but this is {found}",
      "this is {found}, as the right side of `::`",
      "the list must hold values like this one",
      "as part of the right side of `::`"),
  ELEMENT(
      "a list holds one type: the first element is {expected}, but this one is {found}",
      "this is {found}, like the first element",
      "this is {expected}",
      "to agree with the list's first element"),
  PATTERN(
      "this pattern matches {found}, but the value is {expected}",
      "this pattern matches {found}",
      "this is {expected}",
      ""),
  FUNCTION_PATTERN(
      "this pattern matches {found}, but the function takes {expected}", PATTERN.cause, "", ""),
  CASE(
      "the cases of this `match` disagree: the first gives {expected}, but this one gives {found}",
      "this is {found}, like the first case",
      "this is {expected}",
      "to agree with the first case"),
  FUNCTION_CASE(
      CASE.headline.replace("`match`", "`function`"),
      CASE.cause,
      CASE.aboutOther,
      CASE.reasonOfPart),
  ASCRIBED(
      "this is declared as {expected}, but it is {found}",
      "this is declared as {found}",
      "the type is declared here",
      "by the declared type"),
  BOUND(
      "the left side of this `let` needs {expected}, but the value is {found}",
      "this value is {found}",
      "this needs {expected}",
      "for the left side of this `let`"),
  RECURSIVE(
      "{other} is used as {expected} in its own `let rec`, but is defined as {found}",
      "this defines {other} as {found}",
      "",
      "");

  /** What to say when the equation fails. */
  final String headline;

  /** What to say of this place when a later equation fails because of it. */
  final String cause;

  /** What to say of the other expression when the equation fails, if anything. */
  final String aboutOther;

  /** Why a part of the expression has its type, if the role reaches into parts. */
  final String reasonOfPart;

  Role(String headline, String cause, String aboutOther, String reasonOfPart) {
    this.headline = headline;
    this.cause = cause;
    this.aboutOther = aboutOther;
    this.reasonOfPart = reasonOfPart;
  }
}
