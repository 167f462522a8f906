package dev.unify.types.internal.syntax;

import dev.unify.Term;
import dev.unify.internal.text.Characters;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import java.util.List;

/** Writes names and types into messages. */
public final class Quoting {
  private static final int LONGEST_NAME = 80;
  private static final int LONGEST_TYPE = 400;

  private Quoting() {}

  public static String name(String name) {
    return "`" + Characters.cut(name, LONGEST_NAME) + "`";
  }

  /** With one name for each variable. */
  public static List<String> types(List<Term<TypeOp>> types) {
    return Types.ascii()
        .withVariableNames(Types::variableName)
        .withLimit(LONGEST_TYPE)
        .printAll(types)
        .terms();
  }
}
