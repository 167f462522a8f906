package dev.unify.types.internal.syntax;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.unify.syntax.Source.Label;
import dev.unify.syntax.Span;
import dev.unify.types.TypeOp;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells type variables from constructors, and warns of a constant that looks like a variable. */
public final class TypeNames {
  private static final CharMatcher INDEX =
      CharMatcher.inRange('0', '9').or(CharMatcher.inRange('₀', '₉')).or(CharMatcher.anyOf("_'"));

  private static final Map<String, TypeOp> LOWER_CASE_TYPES =
      ImmutableMap.<String, TypeOp>builder()
          .put("int", TypeOp.NAT)
          .put("nat", TypeOp.NAT)
          .put("bool", TypeOp.BOOL)
          .putAll(Maps.uniqueIndex(TypeForms.OPAQUE, TypeOp::name))
          .build();

  private final Set<String> variables;
  private final Consumer<Label> onWarning;
  private final Set<String> stemsWarnedOf = new HashSet<>();

  /**
   * @param variables the capitalized names that are variables, also with an index
   */
  TypeNames(Set<String> variables, Consumer<Label> onWarning) {
    this.variables = variables;
    this.onWarning = onWarning;
  }

  public static @Nullable TypeOp lowerCaseType(String name) {
    return LOWER_CASE_TYPES.get(name);
  }

  boolean isVariable(String name) {
    return !Character.isUpperCase(name.codePointAt(0))
        || variables.contains(name)
        || variables.contains(stem(name));
  }

  void noteConstant(String name, Span span) {
    if (looksLikeVariable(name) && stemsWarnedOf.add(stem(name))) {
      onWarning.accept(
          new Label(
              span,
              Quoting.name(name) + " is read as a type constant; " + howToMakeVariable(name)));
    }
  }

  /** One letter, with or without an index. */
  public static boolean looksLikeVariable(String name) {
    return stem(name).codePoints().count() == 1;
  }

  public static String howToMakeVariable(String name) {
    return "for a type variable, write it in lower case, or give --variables=" + stem(name);
  }

  static String stem(String name) {
    return INDEX.trimTrailingFrom(name);
  }
}
