package dev.unify.types.internal.syntax;

import dev.unify.Term;
import dev.unify.syntax.Source.Label;
import dev.unify.syntax.Span;
import dev.unify.syntax.SyntaxException;
import dev.unify.types.Expr;
import dev.unify.types.Expr.Clause;
import dev.unify.types.Expr.Definition;
import dev.unify.types.TypeOp;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The grammar of expressions, in continuation-passing style so that nesting uses no stack. */
public final class ExprReader {
  private static final int MOST_DIGITS = 1000;

  private final Lexer lexer;
  private final TypeReader types;
  private final BoundWords words;
  private final SoftKeywords keywords;
  private final Site site;
  private final CasePatterns casePatterns;
  private final List<Label> warnings = new ArrayList<>();
  private final Trampoline trampoline = new Trampoline();
  private boolean inPattern;

  private ExprReader(String text, Set<String> typeVariables, BoundWords words) {
    this.lexer = new Lexer(text);
    this.site = new Site(lexer, words, warnings::add);
    this.types = new TypeReader(site, typeVariables, false);
    this.words = words;
    this.keywords = new SoftKeywords(lexer, words);

    this.casePatterns = new CasePatterns(words, warnings::add);
  }

  public static Expr read(String text, Set<String> typeVariables, Consumer<Label> onWarning) {
    BoundWords words = new BoundWords();
    ExprReader reader = new ExprReader(text, typeVariables, words);
    Expr expr;
    try {
      expr = reader.file();
    } catch (SyntaxException e) {
      if (!words.guessRecursive(text)) {
        throw e;
      }
      expr = new ExprReader(text, typeVariables, words).file();
    }
    if (words.startSecondReading()) {
      reader = new ExprReader(text, typeVariables, words);
      expr = reader.file();
    }
    reader.warnings.forEach(onWarning);
    return expr;
  }

  private void check(Place place) {
    ForeignSpellings.check(place, site);
  }

  private Expr file() {
    try {
      return items();
    } catch (SyntaxException e) {
      if (e.offset() == lexer.start()) {
        check(Place.UNEXPECTED);
      }
      throw e;
    }
  }

  private Expr items() {
    int start = lexer.start();
    List<Definition> definitions = new ArrayList<>();
    List<Expr> bare = new ArrayList<>();
    Consumer<Expr> addBare =
        expr -> {
          bare.add(expr);
          Expr nameless = new Expr.Name("_", new Span(expr.span().start(), expr.span().start()));
          definitions.add(new Definition(false, List.of(new Clause(nameless, expr))));
        };
    do {
      trampoline.run(() -> topLevel(definitions::add, addBare));
      if (!lexer.accept(";;") && !lexer.at("let")) {
        lexer.expectEnd();
      }
    } while (lexer.kind() != Lexer.Kind.END);
    return definitions.size() == 1 && bare.size() == 1
        ? bare.get(0)
        : new Expr.Program(definitions, lexer.spanFrom(start));
  }

  private void topLevel(Consumer<Definition> onDefinition, Consumer<Expr> onExpr) {
    int start = lexer.start();
    Set<String> outer = words.mark();
    if (!lexer.at("let")) {
      check(Place.STATEMENT);
      expr(onExpr);
      return;
    }
    definition(
        definition -> {
          if (lexer.at("in")) {
            letBody(start, definition, outer, onExpr);
          } else {
            onDefinition.accept(definition);
          }
        });
  }

  private void expr(Consumer<Expr> then) {
    commas(false, then);
  }

  private void commas(boolean startsList, Consumer<Expr> then) {
    int start = lexer.start();
    separated(
        ",",
        (Consumer<Expr> next) -> operation(Precedence.OR, next),
        items -> {
          if (startsList && items.size() > 1) {
            check(Place.COMMAS_IN_LIST);
          }
          then.accept(
              items.size() == 1 ? items.get(0) : new Expr.Tuple(items, lexer.spanFrom(start)));
        });
  }

  private void pattern(Consumer<Consumer<Expr>> grammar, Consumer<Expr> then) {
    inPattern = true;
    grammar.accept(
        pattern -> {
          inPattern = false;
          then.accept(pattern);
        });
  }

  /** An operand, and the operators after it that bind at least this tightly. */
  private void operation(int precedence, Consumer<Expr> then) {
    int start = lexer.start();
    lexer.enterNesting();
    trampoline.then(() -> operand(left -> operators(start, left, precedence, then)));
  }

  private void operators(int start, Expr left, int precedence, Consumer<Expr> then) {
    check(Place.OPERATOR);
    Infix operator =
        lexer.kind() == Lexer.Kind.SYMBOL || keywords.atMod() ? Infix.written(lexer.text()) : null;
    if (operator == null
        || operator.precedence < precedence
        || (inPattern && operator != Infix.CONS)) {
      lexer.leaveNesting();
      trampoline.give(then, left);
      return;
    }
    int signStart = lexer.start();
    lexer.take();
    Span sign = lexer.spanFrom(signStart);
    operation(
        operator.rightPrecedence(),
        right ->
            operators(
                start, operator.apply(left, sign, right, lexer.spanFrom(start)), precedence, then));
  }

  private void operand(Consumer<Expr> then) {
    int start = lexer.start();
    Set<String> outer = words.mark();
    check(Place.EXPRESSION);
    if (inPattern) {
      atom(then);
    } else if (lexer.at("let")) {
      definition(definition -> letBody(start, definition, outer, then));
    } else if (lexer.accept("if")) {
      conditional(start, then);
    } else if (lexer.accept("match")) {
      match(start, then);
    } else if (lexer.at("fun") || lexer.at("\\") || keywords.atLambda()) {
      if (lexer.take().equals("\\")) {
        check(Place.PARAMETER);
      }
      lambda(start, then);
    } else if (keywords.atFn()) {
      fn(start, then);
    } else if (keywords.atFunction()) {
      function(start, then);
    } else if (keywords.atMu()) {
      fixedPoint(start, then);
    } else {
      atom(function -> arguments(start, function, then));
    }
  }

  private void arguments(int start, Expr function, Consumer<Expr> then) {
    Consumer<Expr> apply =
        argument ->
            arguments(start, new Expr.Apply(function, argument, lexer.spanFrom(start)), then);
    if (lexer.at("\\")
        || keywords.atLambda()
        || keywords.atMu()
        || keywords.atFunction()
        || keywords.atFn()) {
      operation(Precedence.APPLICATION, apply);
    } else if (lexer.atAtom() && !keywords.atMod()) {
      atom(apply);
    } else {
      check(Place.ATOM);
      trampoline.give(then, function);
    }
  }

  private void conditional(int start, Consumer<Expr> then) {
    expr(condition -> after("then", yes -> otherwise(start, condition, yes, then)));
  }

  private void otherwise(int start, Expr condition, Expr yes, Consumer<Expr> then) {
    after("else", no -> then.accept(new Expr.If(condition, yes, no, lexer.spanFrom(start))));
  }

  private void lambda(int start, Consumer<Expr> then) {
    pattern(this::atom, first -> parameters(start, first, this::lambdaBody, then));
  }

  private void fn(int start, Consumer<Expr> then) {
    lexer.take();
    BodyGrammar body =
        (parameter, done) -> {
          Expr declared = ascribed(parameter, types::readUntilFatArrow);
          after("->", value -> done.accept(declared, value));
        };
    pattern(this::expr, first -> parameters(start, first, body, then));
  }

  private void fixedPoint(int start, Consumer<Expr> then) {
    Expr mu = new Expr.Name(Primitives.MU, new Span(start, start + 1));
    lexer.acceptSign(lexer.text().substring(0, 1));
    lambda(
        lexer.start(),
        function -> then.accept(new Expr.Apply(mu, function, lexer.spanFrom(start))));
  }

  private void match(int start, Consumer<Expr> then) {
    expr(
        subject -> {
          lexer.expect("with");
          cases(cases -> then.accept(new Expr.Match(subject, cases, lexer.spanFrom(start))));
        });
  }

  private void function(int start, Consumer<Expr> then) {
    lexer.take();
    Expr parameter = new Expr.Name(Primitives.FUNCTION_PARAMETER, lexer.spanFrom(start));
    int firstCase = lexer.start();
    cases(
        cases -> {
          Expr match = new Expr.Match(parameter, cases, lexer.spanFrom(firstCase));
          Clause only = cases.size() == 1 ? cases.get(0) : new Clause(parameter, match);
          then.accept(new Expr.Lambda(only.pattern(), only.value(), lexer.spanFrom(start)));
        });
  }

  private void cases(Consumer<List<Clause>> then) {
    lexer.accept("|");
    int start = lexer.start();
    separated(
        "|",
        this::matchCase,
        (List<Clause> cases) -> {
          casePatterns.review(start, cases);
          then.accept(cases);
        });
  }

  private void matchCase(Consumer<Clause> then) {
    Set<String> outer = words.mark();
    words.bindNoted(lexer.start());
    site.inCase = true;
    pattern(
        this::expr,
        pattern -> {
          site.inCase = false;
          check(Place.PATTERN_END);
          words.bind(pattern);
          after(
              "->",
              value -> {
                words.restore(outer);
                then.accept(new Clause(pattern, value));
              });
        });
  }

  private void letBody(int start, Definition definition, Set<String> outer, Consumer<Expr> then) {
    after(
        "in",
        body -> {
          words.restore(outer);
          then.accept(new Expr.Let(definition, body, lexer.spanFrom(start)));
        });
  }

  /** Leaves the names that it defines in scope. */
  private void definition(Consumer<Definition> then) {
    int start = lexer.start();
    lexer.expect("let");
    check(Place.DEFINITION);
    boolean recursive = lexer.accept("rec");
    if (recursive) {
      words.bindRecursive(start);
    }
    separated(
        "and",
        this::binding,
        (List<Clause> bindings) -> {
          for (Clause binding : bindings) {
            words.bind(binding.pattern());
            if (recursive) {
              words.noteLate(start, binding.pattern());
            }
          }
          then.accept(new Definition(recursive, bindings));
        });
  }

  private void binding(Consumer<Clause> then) {
    pattern(
        this::expr,
        pattern -> {
          int start = lexer.start();
          Consumer<Expr> done = value -> then.accept(new Clause(pattern, value));
          if (pattern instanceof Expr.Name && lexer.atAtom()) {
            pattern(this::atom, first -> parameters(start, first, this::definedValue, done));
          } else {
            check(Place.ATOM);
            Expr declared =
                ascribed(
                    pattern,
                    () -> {
                      check(Place.DECLARED_TYPE);
                      return types.read();
                    });
            after("=", value -> then.accept(new Clause(declared, value)));
          }
        });
  }

  /** What follows a function's last parameter. It gives that parameter back, with the body. */
  private interface BodyGrammar {
    void read(Expr lastParameter, BiConsumer<Expr, Expr> then);
  }

  /** {@code : Nat. body} ascribes the parameter, as in a textbook. */
  private void lambdaBody(Expr parameter, BiConsumer<Expr, Expr> then) {
    Expr declared = ascribed(parameter, types::read);
    if (!lexer.accept(".") && !lexer.accept("->")) {
      throw lexer.expected("'->' or '.' before the function's body");
    }
    expr(body -> then.accept(declared, body));
  }

  /** {@code : Nat = body} ascribes the result, as in OCaml. */
  private void definedValue(Expr parameter, BiConsumer<Expr, Expr> then) {
    int start = lexer.start();
    Term<TypeOp> type = lexer.accept(":") ? types.readEnclosed() : null;
    after(
        "=",
        body ->
            then.accept(
                parameter,
                type == null ? body : new Expr.Ascription(body, type, lexer.spanFrom(start))));
  }

  private void parameters(int start, Expr first, BodyGrammar grammar, Consumer<Expr> then) {
    Set<String> outer = words.mark();
    words.bind(first);
    BiConsumer<Expr, Expr> done =
        (parameter, body) -> {
          words.restore(outer);
          trampoline.give(then, new Expr.Lambda(parameter, body, lexer.spanFrom(start)));
        };
    if (lexer.atAtom()) {
      int next = lexer.start();
      pattern(
          this::atom,
          second -> parameters(next, second, grammar, body -> done.accept(first, body)));
    } else {
      check(Place.ATOM);
      grammar.read(first, done);
    }
  }

  private void atom(Consumer<Expr> then) {
    int start = lexer.start();
    check(Place.ATOM);
    if (!inPattern && keywords.atEnclosedOperator()) {
      lexer.take();
      String operator = lexer.take();
      lexer.take();
      trampoline.give(then, new Expr.Name(operator, lexer.spanFrom(start)));
    } else if (lexer.accept("(")) {
      expr(inner -> closeParenthesis(start, inner, then));
    } else if (lexer.accept("[")) {
      listElements(start, new ArrayList<>(), then);
    } else if (lexer.kind() == Lexer.Kind.NAME) {
      name(then);
    } else if (lexer.kind() == Lexer.Kind.NUMERAL) {
      trampoline.give(then, numeral());
    } else if (lexer.at("true") || lexer.at("false")) {
      trampoline.give(then, new Expr.Bool(lexer.take().equals("true"), lexer.spanFrom(start)));
    } else {
      check(Place.MISSING_ATOM);
      throw lexer.expected(inPattern ? "a name or a pattern" : "an expression");
    }
  }

  private void name(Consumer<Expr> then) {
    int start = lexer.start();
    if (!inPattern && lexer.text().equals("_")) {
      throw lexer.expected("an expression");
    } else if (!inPattern) {
      check(Place.NAME);
    } else if (site.inCase) {
      check(Place.CASE_NAME);
    }
    Expr.Name name = new Expr.Name(lexer.take(), lexer.spanFrom(start));
    if (inPattern) {
      site.values.add(name.name());
      trampoline.give(then, site.inCase ? casePatterns.read(name) : name);
    } else if (lexer.at("(") && lexer.isAdjacent() && words.isTight(name.name())) {
      atom(argument -> then.accept(new Expr.Apply(name, argument, lexer.spanFrom(start))));
    } else {
      casePatterns.noteUse(name);
      trampoline.give(then, name);
    }
  }

  private Expr numeral() {
    int start = lexer.start();
    String digits = lexer.take();
    if (digits.length() > MOST_DIGITS) {
      throw lexer.error(start, "a numeral has at most 1,000 digits");
    }
    if (!inPattern && lexer.at(".") && lexer.isAdjacent()) {
      throw lexer.error(start, "a float literal is not supported; numbers are natural");
    }
    if (lexer.kind() == Lexer.Kind.NAME && lexer.isAdjacent()) {
      throw lexer.expected("a space or an operator after the numeral");
    }
    return new Expr.Numeral(new BigInteger(digits), lexer.spanFrom(start));
  }

  private void closeParenthesis(int start, Expr inner, Consumer<Expr> then) {
    check(inPattern ? Place.PATTERN_COLON : Place.EXPRESSION_COLON);
    Term<TypeOp> type = lexer.accept(":") ? types.readEnclosed() : null;
    if (inPattern) {
      check(Place.PATTERN_END);
    }
    lexer.expect(")");
    Span span = lexer.spanFrom(start);
    if (type != null) {
      trampoline.give(then, new Expr.Ascription(inner, type, span));
    } else {
      trampoline.give(
          then, inner instanceof Expr.Tuple tuple ? new Expr.Tuple(tuple.elements(), span) : inner);
    }
  }

  private void listElements(int start, List<Expr> elements, Consumer<Expr> then) {
    if (lexer.accept("]")) {
      trampoline.give(then, new Expr.ListOf(elements, lexer.spanFrom(start)));
      return;
    }
    commas(
        elements.isEmpty(),
        element -> {
          elements.add(element);
          if (!lexer.accept(";") && !lexer.at("]")) {
            if (inPattern) {
              check(Place.PATTERN_END);
            }
            throw lexer.expected("';' or ']'");
          }
          listElements(start, elements, then);
        });
  }

  private Expr ascribed(Expr pattern, Supplier<Term<TypeOp>> type) {
    check(Place.PATTERN_COLON);
    return lexer.accept(":")
        ? new Expr.Ascription(pattern, type.get(), lexer.spanFrom(pattern.span().start()))
        : pattern;
  }

  private void after(String symbol, Consumer<Expr> then) {
    lexer.expect(symbol);
    expr(then);
  }

  private <T> void separated(String separator, Consumer<Consumer<T>> item, Consumer<List<T>> then) {
    List<T> items = new ArrayList<>(1);
    item.accept(
        new Consumer<T>() {
          @Override
          public void accept(T value) {
            items.add(value);
            if (lexer.accept(separator)) {
              item.accept(this);
            } else {
              trampoline.give(then, items);
            }
          }
        });
  }
}
