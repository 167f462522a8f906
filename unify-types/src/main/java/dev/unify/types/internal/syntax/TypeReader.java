package dev.unify.types.internal.syntax;

import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.syntax.Span;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The grammar of types, in continuation-passing style so that nesting uses no stack. */
public final class TypeReader {
  private final Site site;
  private final Lexer lexer;
  private final TypeNames names;
  private final boolean linesSeparate;
  private final Trampoline trampoline = new Trampoline();
  private boolean isEnclosed;
  private boolean endsAtFatArrow;

  /**
   * @param linesSeparate whether a constructor's arguments end with its line
   */
  TypeReader(Site site, Set<String> variables, boolean linesSeparate) {
    this.site = site;
    this.names = new TypeNames(variables, site.onWarning);
    this.lexer = site.lexer;
    this.linesSeparate = linesSeparate;
  }

  public static Term<TypeOp> type(String text) {
    Lexer lexer = new Lexer(text);
    Term<TypeOp> type =
        new TypeReader(new Site(lexer, new BoundWords(), warning -> {}), Set.of(), false).read();
    lexer.expectEnd();
    return type;
  }

  Term<TypeOp> read() {
    List<Term<TypeOp>> result = new ArrayList<>(1);
    trampoline.run(() -> function(result::add));
    return result.get(0);
  }

  /** Reads a type that no full stop can follow. */
  Term<TypeOp> readEnclosed() {
    isEnclosed = true;
    Term<TypeOp> type = read();
    isEnclosed = false;
    return type;
  }

  /** Reads the type of a parameter of {@code fn}. */
  Term<TypeOp> readUntilFatArrow() {
    endsAtFatArrow = true;
    Term<TypeOp> type = read();
    endsAtFatArrow = false;
    return type;
  }

  /** {@code (S, T)}, or {@code S T} as the printer writes any constructor's arguments. */
  List<Term<TypeOp>> readPair() {
    int start = lexer.start();
    List<Term<TypeOp>> args = new ArrayList<>();
    trampoline.run(() -> arguments(args, 2, done -> {}));
    List<Term<TypeOp>> pair =
        args.size() == 1
                && args.get(0) instanceof App<TypeOp> tuple
                && TypeForms.isTuple(tuple.op())
            ? tuple.args()
            : args;
    if (pair.size() != 2) {
      throw lexer.error(start, "expected two types, as in dif(S, T)");
    }
    return pair;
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
          if (!(endsAtFatArrow && lexer.isWritten("=>")) && lexer.accept("->")) {
            function(to -> done.accept(Types.arrow(from, to)));
          } else {
            done.accept(from);
          }
        });
  }

  private void product(List<Term<TypeOp>> factors, Consumer<Term<TypeOp>> then) {
    Consumer<Term<TypeOp>> next =
        element -> {
          Term<TypeOp> factor = withPostfixLists(element);
          factors.add(factor);
          if (lexer.accept("*")) {
            product(factors, then);
          } else {
            then.accept(factors.size() == 1 ? factor : Types.tuple(factors));
          }
        };
    trampoline.then(() -> atom(true, next));
  }

  private Term<TypeOp> withPostfixLists(Term<TypeOp> type) {
    while (lexer.atName("list") && continuesLine()) {
      lexer.take();
      type = Types.list(type);
    }
    if (continuesLine()) {
      ForeignSpellings.check(Place.TYPE_END, site);
    }
    return type;
  }

  private boolean continuesLine() {
    return !(linesSeparate && lexer.onNewLine());
  }

  private void atom(boolean takesArguments, Consumer<Term<TypeOp>> then) {
    ForeignSpellings.check(Place.TYPE, site);
    if (lexer.accept("(")) {
      parenthesized(new ArrayList<>(1), then);
    } else if (lexer.accept("[")) {
      function(
          element -> {
            lexer.expect("]");
            trampoline.give(then, Types.list(element));
          });
    } else {
      named(takesArguments, then);
    }
  }

  private void parenthesized(List<Term<TypeOp>> elements, Consumer<Term<TypeOp>> then) {
    function(
        type -> {
          elements.add(type);
          if (lexer.accept(",")) {
            parenthesized(elements, then);
          } else {
            lexer.expect(")");
            trampoline.give(then, elements.size() == 1 ? type : Types.tuple(elements));
          }
        });
  }

  private void named(boolean takesArguments, Consumer<Term<TypeOp>> then) {
    int start = lexer.start();
    if (isEnclosed) {
      ForeignSpellings.check(Place.ENCLOSED_TYPE, site);
    }
    boolean quoted = lexer.accept("'");
    if (lexer.kind() != Lexer.Kind.NAME) {
      throw lexer.expected(quoted ? "a type variable" : "a type");
    } else if (!quoted && lexer.atName("list")) {
      throw lexer.error(start, "expected a type, found 'list'; write List a, a list or [a]");
    }
    String name = lexer.take();
    Span span = lexer.spanFrom(start);
    TypeOp plain = quoted ? null : TypeNames.lowerCaseType(name);
    if (plain != null) {
      trampoline.give(then, Types.of(plain, List.of()));
    } else if (quoted || names.isVariable(name)) {
      site.typeVariables.add(name);
      trampoline.give(then, name.equals("_") ? Var.fresh() : Var.named(name));
    } else if (takesArguments) {
      TypeOp builtIn = TypeForms.NAMED.get(name);
      int arity = builtIn == null ? Integer.MAX_VALUE : builtIn.arity();
      arguments(new ArrayList<>(), arity, args -> then.accept(applied(name, args, span)));
    } else {
      trampoline.give(then, applied(name, List.of(), span));
    }
  }

  static boolean atType(Lexer at) {
    return (at.kind() == Lexer.Kind.NAME && !at.atName("list"))
        || at.at("(")
        || at.at("[")
        || at.at("'");
  }

  private void arguments(List<Term<TypeOp>> args, int arity, Consumer<List<Term<TypeOp>>> then) {
    if (!atType(lexer) || !continuesLine()) {
      trampoline.give(then, args);
      return;
    }
    ForeignSpellings.check(
        args.size() >= arity && lexer.atName("as") ? Place.TYPE_END : Place.TYPE_ARGUMENT, site);
    atom(
        false,
        arg -> {
          args.add(arg);
          arguments(args, arity, then);
        });
  }

  private Term<TypeOp> applied(String name, List<Term<TypeOp>> args, Span span) {
    TypeOp builtIn = TypeForms.NAMED.get(name);
    if (builtIn != null && builtIn.arity() != args.size()) {
      throw lexer.error(span.start(), TypeForms.wrongArity(builtIn, args.size()));
    }
    if (args.isEmpty()) {
      names.noteConstant(name, span);
    }
    return Types.of(new TypeOp(name, args.size()), args);
  }
}
