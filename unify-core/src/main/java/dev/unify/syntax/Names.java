package dev.unify.syntax;

import dev.unify.internal.text.Characters;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells the names of variables from those of constants.
 *
 * @param chosen null for Prolog's rule, by which a variable starts with a capital or {@code _}
 */
record Names(@Nullable Predicate<String> chosen) {
  static final Names PROLOG = new Names(null);

  boolean isVariable(String name) {
    return chosen == null
        ? Characters.startsVariable(name.codePointAt(0))
        : name.equals("_") || chosen.test(name);
  }

  /** Whether an operator that starts like this is read back without quotes, if it is a name. */
  boolean startsOperator(String op, int arity) {
    int first = op.codePointAt(0);
    return chosen == null
        ? Characters.startsAtom(first)
        : Character.isLetter(first) && (arity > 0 || !chosen.test(op));
  }
}
