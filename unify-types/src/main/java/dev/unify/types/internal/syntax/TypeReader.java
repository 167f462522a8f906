package dev.unify.types.internal.syntax;

import dev.unify.Equation;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The grammar of types, in continuation-passing style so that nesting uses no stack. */
public final class TypeReader {
  /** As variables these would fit any type, which is never what was meant. */
  private static final Map<String, String> MISSPELLED =
      Map.of("int", "Nat", "nat", "Nat", "bool", "Bool", "list", "List");

  private final Lexer lexer;
  private final boolean linesSeparate;
  private final Trampoline trampoline = new Trampoline();

  /**
   * @param linesSeparate whether a constructor's arguments end with its line
   */
  TypeReader(Lexer lexer, boolean linesSeparate) {
    this.lexer = lexer;
    this.linesSeparate = linesSeparate;
  }

  public static Term<TypeOp> type(String text) {
    Lexer lexer = new Lexer(text);
    Term<TypeOp> type = new TypeReader(lexer, false).read();
    lexer.expectEnd();
    return type;
  }

  public static List<Equation<TypeOp>> equations(String text) {
    Lexer lexer = new Lexer(text);
    TypeReader parser = new TypeReader(lexer, true);
    List<Equation<TypeOp>> equations = new ArrayList<>();
    while (lexer.kind() != Lexer.Kind.END) {
      if (lexer.accept("{")) {
        while (!lexer.accept("}")) {
          if (lexer.kind() == Lexer.Kind.END) {
            throw lexer.expected("'}'");
          }
          equations.add(parser.equation());
          parser.separator(lexer.at("}"));
        }
      } else {
        equations.add(parser.equation());
      }
      parser.separator(false);
    }
    return List.copyOf(equations);
  }

  private Equation<TypeOp> equation() {
    int start = lexer.start();
    Term<TypeOp> left = read();
    lexer.expect("=");
    return Equation.of(left, read()).withOrigin(lexer.spanFrom(start));
  }

  private void separator(boolean optional) {
    boolean found = lexer.accept(",") || lexer.accept(".") || lexer.onNewLine();
    if (!found && !optional && lexer.kind() != Lexer.Kind.END) {
      throw lexer.expected("',', '.' or a new line after the equation");
    }
  }

  Term<TypeOp> read() {
    List<Term<TypeOp>> result = new ArrayList<>(1);
    trampoline.run(() -> function(result::add));
    return result.get(0);
  }

  private void function(Consumer<Term<TypeOp>> then) {
    lexer.enterNesting();
    Consumer<Term<TypeOp>> done =
        type -> {
          lexer.leaveNesting();
          trampoline.give(then, type);
        };
    product(
        new ArrayList<>(),
        from -> {
          if (lexer.accept("->")) {
            function(to -> done.accept(Types.arrow(from, to)));
          } else {
            done.accept(from);
          }
        });
  }

  private void product(List<Term<TypeOp>> factors, Consumer<Term<TypeOp>> then) {
    Consumer<Term<TypeOp>> next =
        factor -> {
          factors.add(factor);
          if (lexer.accept("*")) {
            product(factors, then);
          } else {
            then.accept(factors.size() == 1 ? factor : Types.tuple(factors));
          }
        };
    trampoline.then(() -> atom(true, next));
  }

  private void atom(boolean takesArguments, Consumer<Term<TypeOp>> then) {
    int start = lexer.start();
    if (lexer.accept("(")) {
      function(
          type -> {
            lexer.expect(")");
            trampoline.give(then, type);
          });
      return;
    }
    boolean quoted = lexer.accept("'");
    if (lexer.kind() != Lexer.Kind.NAME) {
      throw lexer.expected(quoted ? "a type variable" : "a type");
    }
    String name = lexer.take();
    if (!quoted && MISSPELLED.containsKey(name)) {
      throw lexer.error(start, "expected " + MISSPELLED.get(name) + ", found '" + name + "'");
    }
    if (quoted || !Character.isUpperCase(name.codePointAt(0))) {
      trampoline.give(then, name.equals("_") ? Var.fresh() : Var.named(name));
    } else if (takesArguments) {
      arguments(new ArrayList<>(), args -> then.accept(applied(name, args, start)));
    } else {
      trampoline.give(then, applied(name, List.of(), start));
    }
  }

  private void arguments(List<Term<TypeOp>> args, Consumer<List<Term<TypeOp>>> then) {
    boolean atAtom = lexer.kind() == Lexer.Kind.NAME || lexer.at("(") || lexer.at("'");
    if (!atAtom || (linesSeparate && lexer.onNewLine())) {
      trampoline.give(then, args);
      return;
    }
    atom(
        false,
        arg -> {
          args.add(arg);
          arguments(args, then);
        });
  }

  private Term<TypeOp> applied(String name, List<Term<TypeOp>> args, int start) {
    for (TypeOp builtIn : TypeForms.NAMED) {
      if (builtIn.name().equals(name) && builtIn.arity() != args.size()) {
        throw lexer.error(start, TypeForms.wrongArity(builtIn, args.size()));
      }
    }
    return Types.of(new TypeOp(name, args.size()), args);
  }
}
