package dev.unify.types.internal.errors;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import dev.unify.syntax.Source;
import dev.unify.types.Expr;
import dev.unify.types.internal.syntax.Primitives;
import dev.unify.types.internal.syntax.Quoting;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the name that a slip of the fingers probably meant. */
public final class Spelling {
  private Spelling() {}

  /** For a free name that may have been meant as a primitive. */
  public static Optional<Source.Label> warning(Expr.Name free) {
    String start = Quoting.name(free.name()) + " is read as a free name; did you mean ";
    return nearest(free.name(), Primitives.WORDS.stream())
        .map(near -> new Source.Label(free.span(), start + Quoting.name(near) + "?"));
  }

  /** The first in alphabetical order that differs only in case, or by one slip. */
  static Optional<String> nearest(String name, Stream<String> candidates) {
    return candidates
        .filter(
            other ->
                Ascii.equalsIgnoreCase(name, other)
                    || (name.length() > 2 && oneSlipApart(name, other)))
        .min(Comparator.naturalOrder());
  }

  /** Whether one character was added, dropped or changed, or two neighbours were swapped. */
  private static boolean oneSlipApart(String a, String b) {
    int prefix = Strings.commonPrefix(a, b).length();
    int suffix = Strings.commonSuffix(a.substring(prefix), b.substring(prefix)).length();
    String restOfA = a.substring(prefix, a.length() - suffix);
    String restOfB = b.substring(prefix, b.length() - suffix);
    return Math.max(restOfA.length(), restOfB.length()) == 1
        || (restOfA.length() == 2 && restOfB.contentEquals(new StringBuilder(restOfA).reverse()));
  }
}
