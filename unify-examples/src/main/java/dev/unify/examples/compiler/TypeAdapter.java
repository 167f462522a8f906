package dev.unify.examples.compiler;

import dev.unify.Notation;
import dev.unify.TermPrinter;
import dev.unify.Var;
import dev.unify.adapt.Adapter;
import dev.unify.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the library needs to know about {@link Type}. */
final class TypeAdapter implements Adapter<Type, TypeAdapter.Head> {
  /** What tells two types apart besides their parts. So records differ if their labels do. */
  record Head(String name, List<String> labels) {}

  private static final Head FUN = new Head("->", List.of());
  private static final String STRUCT = "{}";

  static final TermPrinter<Head> PRINTER =
      TermPrinter.<Head>standard()
          .withVariableNames(Types::variableName)
          .withNotation(
              app ->
                  app.op().equals(FUN)
                      ? Notation.infixRight(" -> ", 1)
                      : app.op().name().equals(STRUCT)
                          ? Notation.brackets(
                              "{" + String.join(", ", app.op().labels()) + ": ", ", ", "}")
                          : Notation.call(app.op().name()));

  private int unknowns;

  @Override
  public @Nullable Head operator(Type type) {
    if (type instanceof Type.Named named) {
      return new Head(named.name(), List.of());
    } else if (type instanceof Type.Struct struct) {
      return new Head(STRUCT, struct.labels());
    }
    return type instanceof Type.Fun ? FUN : null;
  }

  @Override
  public List<Type> children(Type type) {
    if (type instanceof Type.Fun fun) {
      return List.of(fun.from(), fun.to());
    }
    return type instanceof Type.Struct struct ? struct.fields() : List.of();
  }

  @Override
  public Type node(Head head, List<Type> children) {
    if (head.equals(FUN)) {
      return new Type.Fun(children.get(0), children.get(1));
    }
    return head.name().equals(STRUCT)
        ? new Type.Struct(head.labels(), children)
        : new Type.Named(head.name());
  }

  @Override
  public Type newVariable(Var<Head> variable) {
    return new Type.Unknown(unknowns++);
  }
}
