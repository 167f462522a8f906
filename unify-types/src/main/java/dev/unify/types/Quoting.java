package dev.unify.types;

import com.google.common.base.Ascii;
import dev.unify.Term;
import java.util.List;

/** Writes names and types into messages. */
final class Quoting {
  private static final int LONGEST_NAME = 80;
  private static final int LONGEST_TYPE = 400;

  private Quoting() {}

  static String name(String name) {
    return "`" + Ascii.truncate(name, LONGEST_NAME, "...") + "`";
  }

  /** With one name for each variable. */
  static List<String> types(List<Term<TypeOp>> types) {
    return Types.ascii()
        .withVariableNames(Types::variableName)
        .withLimit(LONGEST_TYPE)
        .printAll(types)
        .terms();
  }
}
