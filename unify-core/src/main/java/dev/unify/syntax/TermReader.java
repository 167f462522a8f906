package dev.unify.syntax;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.internal.text.Characters;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one term at a time by operator precedence, on a stack of its own. */
final class TermReader {
  private static final Signature<String> SIGNATURE = Signature.variadic();

  private enum Bracket {
    GROUP(")", "')'"),
    /**
     * A group after a sign. With commas it holds arguments: {@code - (a, b)} has two, as {@code f
     * (a, b)} has.
     */
    SIGNED(")", "')'"),
    BRACES("}", "'}'"),
    ARGUMENTS(")", "',' or ')'"),
    LIST("]", "',', '|' or ']'"),
    LIST_TAIL("]", "']'");

    final String close;
    final String expected;

    Bracket(String close, String expected) {
      this.close = close;
      this.expected = expected;
    }
  }

  /** A bracket or an operator that waits for a term, and the terms that it already has. */
  private static final class Open {
    final String op;
    final List<Term<String>> items = new ArrayList<>(2);
    final boolean isOperator;

    /** The priority of the whole, and the highest that may follow. */
    final int priority;

    final int most;

    /** This bracket, or the one around this operator. */
    @Nullable Bracket bracket;

    Open(String op, @Nullable Bracket bracket, boolean isOperator, int priority, int most) {
      this.op = op;
      this.bracket = bracket;
      this.isOperator = isOperator;
      this.priority = priority;
      this.most = most;
    }
  }

  private final Cursor cursor;
  private final Names names;
  private final Deque<Open> open = new ArrayDeque<>();
  private int loosest;
  private boolean endsWithLine;

  // One object for each name lets the unifier compare them by identity.
  private final Map<String, Var<String>> variables = new HashMap<>();
  private final Map<String, App<String>> constants = new HashMap<>();

  TermReader(Cursor cursor, Names names) {
    this.names = names;
    this.cursor = cursor;
  }

  /**
   * @param most the highest priority that the term may have
   * @param stopsAtLine whether a line break outside brackets ends a term that is complete
   */
  Term<String> read(int most, boolean stopsAtLine) {
    loosest = most;
    endsWithLine = stopsAtLine;
    Term<String> term = null;
    int priority = 0;
    while (true) {
      if (term == null) {
        term = start();
        priority = 0;
        continue;
      }
      Operator infix = infixAhead();
      Open top = open.peek();
      if (infix != null && infix.priority() <= most() && priority <= infix.leftMost()) {
        cursor.acceptSign(infix.name());
        openOperator(infix).items.add(term);
        term = null;
      } else if (top == null) {
        return term;
      } else if (top.isOperator) {
        top.items.add(term);
        term = SIGNATURE.app(open.pop().op, top.items);
        priority = top.priority;
      } else if (infix != null) {
        throw cursor.error(
            cursor.start(),
            "'" + infix.name() + "' does not chain with the operator before it; add parentheses");
      } else {
        term = continueBracket(top, term);
        priority = 0;
      }
    }
  }

  private int most() {
    return open.isEmpty() ? loosest : open.element().most;
  }

  private @Nullable Bracket bracket() {
    return open.isEmpty() ? null : open.element().bracket;
  }

  private boolean atEndOfLine() {
    return endsWithLine && cursor.onNewLine() && bracket() == null;
  }

  private @Nullable Operator infixAhead() {
    if (cursor.peek() == ',') {
      Bracket around = bracket();
      boolean joins =
          around == null
              ? loosest == Operator.LOOSEST
              : around == Bracket.GROUP || around == Bracket.BRACES;
      return joins ? Operator.COMMA : null;
    }
    return atEndOfLine() ? null : Operator.INFIX.get(cursor.shortAtom());
  }

  /** A prefix operator that is too loose for its place is taken as tighter, as Prologs do. */
  @CanIgnoreReturnValue
  private Open openOperator(Operator operator) {
    open.push(
        new Open(
            operator.name(),
            bracket(),
            true,
            Math.min(operator.priority(), most()),
            Math.min(operator.rightMost(), most())));
    return open.element();
  }

  private @Nullable Term<String> openBracket(Bracket bracket, String op) {
    open.push(new Open(op, bracket, false, 0, Operator.LOOSEST));
    return null;
  }

  /** Returns a whole term, or null after opening a bracket or a prefix operator. */
  private @Nullable Term<String> start() {
    int c = cursor.peek();
    if (cursor.acceptSign("(")) {
      return openBracket(isAfterSign() ? Bracket.SIGNED : Bracket.GROUP, "");
    } else if (cursor.acceptSign("[")) {
      return cursor.acceptSign("]") ? constant(Constants.NIL) : openBracket(Bracket.LIST, "");
    } else if (cursor.acceptSign("{")) {
      return cursor.acceptSign("}")
          ? atomOrCall(Constants.BRACES, Constants.BRACES)
          : openBracket(Bracket.BRACES, Constants.BRACES);
    } else if (Characters.startsVariable(c) || Characters.startsAtom(c)) {
      return startName();
    } else if (cursor.atNumber()) {
      return constant(cursor.number());
    } else if (c == '"') {
      return constant('"' + cursor.quotedText() + '"');
    } else if (c == '\'') {
      String text = cursor.quotedText();
      return atomOrCall(Constants.ofAtom(text), text);
    } else if (cursor.acceptSign(";")) {
      return atomOrCall(";", ";");
    } else if (Characters.isSymbol(c)) {
      return startSymbol();
    }
    throw cursor.expected("a term");
  }

  private @Nullable Term<String> startName() {
    int start = cursor.start();
    String name = cursor.name();
    name = names.chosen() == null ? name : cursor.withIndex(name, names.chosen());
    if (!atArguments() && names.isVariable(name)) {
      return name.equals("_") ? Var.fresh() : variables.computeIfAbsent(name, Var::named);
    } else if (name.startsWith("_") && names.isVariable(name)) {
      throw cursor.error(start, "expected an operator before '(', found a variable");
    }
    return atomOrCall(name, name);
  }

  private @Nullable Term<String> startSymbol() {
    Cursor start = cursor.copy();
    String symbol = cursor.symbol();
    Operator prefix = Operator.PREFIX.get(symbol);
    if (prefix != null && atOperand() && !(cursor.peek() == '(' && cursor.isAdjacent())) {
      openOperator(prefix);
      return null;
    }
    boolean lacksLeftSide =
        Operator.INFIX.containsKey(symbol) && atOperand() && infixAhead() == null;
    boolean isStraySign = symbol.contains("=") && !Operator.INFIX.containsKey(symbol);
    if ((lacksLeftSide || isStraySign) && !atArguments()) {
      throw start.expected("a term");
    }
    return atomOrCall(symbol, symbol);
  }

  /** Otherwise the prefix operator before this place is an atom. */
  private boolean atOperand() {
    String atom = cursor.shortAtom();
    boolean isInfix = Operator.INFIX.containsKey(atom) && !Operator.PREFIX.containsKey(atom);
    boolean isEquality =
        bracket() == null
            && loosest < Operator.COMPARISON
            && !endsWithLine
            && cursor.equality() != null;
    return cursor.atTerm()
        && !atEndOfLine()
        && !isEquality
        && (!isInfix || cursor.hasCall(atom) || cursor.endsAfter(atom));
  }

  private boolean atArguments() {
    return cursor.peek() == '(' && !cursor.onNewLine();
  }

  private @Nullable Term<String> atomOrCall(String asConstant, String asOperator) {
    return atArguments() && cursor.acceptSign("(")
        ? openBracket(Bracket.ARGUMENTS, constant(asOperator).op())
        : constant(asConstant);
  }

  /** Takes an item and what follows it. Returns the whole term if that closes the bracket. */
  private @Nullable Term<String> continueBracket(Open top, Term<String> item) {
    Bracket bracket = requireNonNull(top.bracket);
    List<Term<String>> items = top.items;
    items.add(item);
    if (bracket != Bracket.LIST_TAIL && cursor.acceptSign(",")) {
      return null;
    }
    if (bracket == Bracket.LIST && cursor.acceptSign("|")) {
      top.bracket = Bracket.LIST_TAIL;
      return null;
    }
    if (!cursor.acceptSign(bracket.close)) {
      throw cursor.expected(bracket.expected);
    }
    open.pop();
    return switch (bracket) {
      case GROUP, SIGNED -> items.size() == 1 ? item : SIGNATURE.app(open.pop().op, items);
      case ARGUMENTS, BRACES -> SIGNATURE.app(top.op, items);
      case LIST -> list(items, constant(Constants.NIL));
      case LIST_TAIL -> list(items.subList(0, items.size() - 1), item);
    };
  }

  private boolean isAfterSign() {
    Open top = open.peek();
    return top != null
        && top.isOperator
        && top.items.isEmpty()
        && (top.op.equals("-") || top.op.equals("+"));
  }

  private static Term<String> list(List<Term<String>> items, Term<String> tail) {
    Term<String> list = tail;
    for (Term<String> item : Lists.reverse(items)) {
      list = SIGNATURE.app(Constants.CONS, item, list);
    }
    return list;
  }

  private App<String> constant(String op) {
    return constants.computeIfAbsent(op, name -> SIGNATURE.app(name));
  }
}
