package dev.unify.types.internal.syntax;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Term;
import dev.unify.TermPrinter;
import dev.unify.internal.text.Characters;
import dev.unify.types.Expr;
import dev.unify.types.Expr.Clause;
import dev.unify.types.Expr.Definition;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes expressions in a form that the parser reads back. Types are held back until the end, so
 * that their variables are named consistently.
 */
public final class ExprWriter {
  private static final int BRIEF = 1000;

  /** An expression in a place that needs parentheses around anything looser. */
  private record Part(Expr expr, int precedence) {}

  private record TypePart(Term<TypeOp> type) {}

  /** Strings and type parts. */
  private final List<Object> pieces = new ArrayList<>();

  public static String brief(Expr expr) {
    return new ExprWriter().expr(expr).brief(Types.ascii());
  }

  @CanIgnoreReturnValue
  public ExprWriter text(String text) {
    pieces.add(text);
    return this;
  }

  @CanIgnoreReturnValue
  public ExprWriter type(Term<TypeOp> type) {
    pieces.add(new TypePart(type));
    return this;
  }

  @CanIgnoreReturnValue
  public ExprWriter expr(Expr expr) {
    boolean tight = !BoundWords.bindsTightWord(expr);
    Deque<Object> stack = new ArrayDeque<>(List.of(open(expr)));
    while (!stack.isEmpty()) {
      Object piece = stack.pop();
      if (!(piece instanceof Part part)) {
        pieces.add(piece);
      } else if (precedence(part.expr()) < part.precedence()
          && !(tight && isOperatorCall(part.expr()))) {
        Lists.reverse(List.of("(", open(part.expr()), ")")).forEach(stack::push);
      } else {
        Lists.reverse(layout(part.expr())).forEach(stack::push);
      }
    }
    return this;
  }

  /** The start of the text. It writes no type that would be cut off whole. */
  public String brief(TermPrinter<TypeOp> printer) {
    pieces.removeIf(""::equals);
    pieces.subList(Math.min(pieces.size(), BRIEF + 1), pieces.size()).clear();
    return Characters.cut(finish(printer), BRIEF);
  }

  public String finish(TermPrinter<TypeOp> printer) {
    List<Term<TypeOp>> types =
        ImmutableList.copyOf(
            Iterables.transform(Iterables.filter(pieces, TypePart.class), TypePart::type));
    TermPrinter.Text printed = printer.printAll(types);
    Iterator<String> texts = printed.terms().iterator();
    StringBuilder out = new StringBuilder();
    pieces.forEach(piece -> out.append(piece instanceof TypePart ? texts.next() : piece));
    if (!printed.definitions().isEmpty()) {
      Joiner.on(", ")
          .withKeyValueSeparator(" = ")
          .appendTo(out.append(" where "), printed.definitions());
    }
    return out.toString();
  }

  private static boolean isOperatorCall(Expr expr) {
    return expr instanceof Expr.Apply call
        && call.function() instanceof Expr.Name name
        && BoundWords.TIGHT.contains(name.name());
  }

  private static int precedence(Expr expr) {
    Infix.Use use = Infix.useOf(expr);
    if (use != null) {
      return use.infix().precedence;
    } else if (fixedFunction(expr) != null) {
      return Precedence.OPEN;
    } else if (expr instanceof Expr.Name name && name.name().equals(Infix.MOD.symbol)) {
      return Precedence.APPLICATION; // As a bare argument it would be infix.
    } else if (expr instanceof Expr.Apply) {
      return Precedence.APPLICATION;
    }
    return expr instanceof Expr.Lambda
            || expr instanceof Expr.If
            || expr instanceof Expr.Let
            || expr instanceof Expr.Match
            || expr instanceof Expr.Program
        ? Precedence.OPEN
        : Precedence.ATOM;
  }

  private static List<Object> layout(Expr expr) {
    Infix.Use use = Infix.useOf(expr);
    Expr.Lambda fixed = fixedFunction(expr);
    if (use != null) {
      return List.of(
          new Part(use.left(), use.infix().leftPrecedence()),
          " " + use.infix().symbol + " ",
          new Part(use.right(), use.infix().rightPrecedence()));
    } else if (fixed != null) {
      return lambda("µ", fixed);
    } else if (expr instanceof Expr.Numeral e) {
      return List.of(e.value().toString());
    } else if (expr instanceof Expr.Bool e) {
      return List.of(Boolean.toString(e.value()));
    } else if (expr instanceof Expr.Name e) {
      boolean isOperator = Infix.written(e.name()) != null && !e.name().equals(Infix.MOD.symbol);
      return List.of(isOperator ? "( " + e.name() + " )" : e.name());
    } else if (expr instanceof Expr.Lambda e) {
      return e.body() instanceof Expr.Match match && Primitives.isFunctionParameter(match.subject())
          ? joined("function ", Lists.transform(match.cases(), ExprWriter::matchCase), " | ", "")
          : lambda("λ", e);
    } else if (expr instanceof Expr.Apply e) {
      // At the head of an application, succ(x) means the same whether or not succ is shadowed.
      return isOperatorCall(e)
          ? List.of(atom(e.function()), "(", open(e.argument()), ")")
          : List.of(new Part(e.function(), Precedence.APPLICATION), " ", atom(e.argument()));
    } else if (expr instanceof Expr.If e) {
      return List.of(
          "if ", open(e.condition()), " then ", open(e.whenTrue()), " else ", open(e.whenFalse()));
    } else if (expr instanceof Expr.Let e) {
      return joined("", List.of(definition(e.definition()), List.of(open(e.body()))), " in ", "");
    } else if (expr instanceof Expr.Tuple e) {
      return joined("(", Lists.transform(e.elements(), x -> List.of(closed(x))), ", ", ")");
    } else if (expr instanceof Expr.ListOf e) {
      return joined("[", Lists.transform(e.elements(), x -> List.of(closed(x))), "; ", "]");
    } else if (expr instanceof Expr.Match e) {
      List<Object> cases = joined("", Lists.transform(e.cases(), ExprWriter::matchCase), " | ", "");
      return joined("match ", List.of(List.of(open(e.subject())), cases), " with ", "");
    } else if (expr instanceof Expr.Ascription e) {
      return List.of("(", open(e.expr()), " : ", new TypePart(e.type()), ")");
    }
    List<Definition> definitions = ((Expr.Program) expr).definitions();
    return joined("", Lists.transform(definitions, ExprWriter::definition), "\n", "");
  }

  /** The function under a {@code µ}. */
  private static Expr.@Nullable Lambda fixedFunction(Expr expr) {
    return expr instanceof Expr.Apply call
            && call.function() instanceof Expr.Name name
            && name.name().equals(Primitives.MU)
            && call.argument() instanceof Expr.Lambda function
        ? function
        : null;
  }

  private static List<Object> lambda(String letter, Expr.Lambda e) {
    return e.parameter() instanceof Expr.Ascription declared
        ? List.of(
            letter,
            parameter(declared.expr()),
            " : ",
            new TypePart(declared.type()),
            ". ",
            open(e.body()))
        : List.of(letter, parameter(e.parameter()), ". ", open(e.body()));
  }

  private static Part parameter(Expr pattern) {
    return pattern instanceof Expr.Name ? open(pattern) : atom(pattern);
  }

  private static List<Object> definition(Definition definition) {
    return joined(
        definition.recursive() ? "let rec " : "let ",
        Lists.transform(
            definition.bindings(), b -> List.of(open(b.pattern()), " = ", open(b.value()))),
        " and ",
        "");
  }

  private static List<Object> matchCase(Clause clause) {
    return List.of(open(clause.pattern()), " -> ", closed(clause.value()));
  }

  private static List<Object> joined(
      String start, List<List<Object>> items, String separator, String end) {
    List<Object> joined = new ArrayList<>(List.of(start));
    for (int i = 0; i < items.size(); i++) {
      joined.add(i == 0 ? "" : separator);
      joined.addAll(items.get(i));
    }
    joined.add(end);
    return joined;
  }

  private static Part open(Expr expr) {
    return new Part(expr, Precedence.OPEN);
  }

  /** In a place where a form that reaches to the right would take in what follows. */
  private static Part closed(Expr expr) {
    return new Part(expr, Precedence.OR);
  }

  private static Part atom(Expr expr) {
    return new Part(expr, Precedence.ATOM);
  }
}
