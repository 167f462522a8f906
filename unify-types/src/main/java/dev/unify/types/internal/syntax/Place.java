package dev.unify.types.internal.syntax;

/** The places in the grammar at which the readers consult {@link ForeignSpellings}. */
enum Place {
  /** At the start of a top-level expression. */
  STATEMENT,
  /** Where an operand of an expression starts. */
  EXPRESSION,
  /** Where an atom could start, in an expression or a pattern. */
  ATOM,
  /** Where an atom must start, and none does. */
  MISSING_ATOM,
  /** Where an infix operator could stand. */
  OPERATOR,
  /** At a name in an expression. */
  NAME,
  /** After {@code let}. */
  DEFINITION,
  /** After the colon of a {@code let} without parameters. */
  DECLARED_TYPE,
  /** After a {@code λ} or a backslash. */
  PARAMETER,
  /** At a name in the pattern of a case. */
  CASE_NAME,
  /** Where a pattern has ended. */
  PATTERN_END,
  /** Where a colon could give a pattern a type. */
  PATTERN_COLON,
  /** Where a colon could give an expression a type. */
  EXPRESSION_COLON,
  /** After a list's first element, if that has commas outside parentheses. */
  COMMAS_IN_LIST,
  /** Where a type could start. */
  TYPE,
  /** At the name of a type that no full stop can follow. */
  ENCLOSED_TYPE,
  /** Where a constructor could have another argument. */
  TYPE_ARGUMENT,
  /** After a type, on its line. */
  TYPE_END,
  /** At the token of a syntax error in an expression. */
  UNEXPECTED
}
