package dev.unify.types;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.unify.Term;
import dev.unify.syntax.Span;
import dev.unify.types.internal.syntax.ExprTrees;
import dev.unify.types.internal.syntax.ExprWriter;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program of the small ML, as a tree: an expression, or a file of definitions. Get one from
 * {@link ExprParser}, or build it from these records.
 *
 * <p>A <i>pattern</i> is an expression that is made only of names, literals, tuples, lists, {@code
 * ::} and ascriptions. A pattern binds each of its names, except {@code _}.
 *
 * <p>An expression is immutable. Two are equal if they have the same structure and the same spans.
 * Neither {@code equals} nor {@code toString} needs more stack for a deeper tree, and {@code
 * toString} cuts off after 1,000 characters.
 */
public sealed interface Expr {
  /**
   * Returns where the expression stands in its source, which is where its errors are reported. A
   * tree that you build yourself may use any span.
   */
  Span span();

  /** A natural number. */
  record Numeral(BigInteger value, Span span) implements Expr {
    /** Throws if the value is negative. */
    public Numeral {
      requireNonNull(value, "value");
      requireNonNull(span, "span");
      checkArgument(value.signum() >= 0, "%s is not a natural number", value);
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /** {@code true} or {@code false}. */
  record Bool(boolean value, Span span) implements Expr {
    /** Throws if a component is null. */
    public Bool {
      requireNonNull(span, "span");
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /** A variable, or a primitive such as {@code succ}. */
  record Name(String name, Span span) implements Expr {
    /** Throws if the name is empty. */
    public Name {
      requireNonNull(name, "name");
      requireNonNull(span, "span");
      checkArgument(!name.isEmpty(), "a name cannot be empty");
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /** A function, {@code fun parameter -> body}. */
  record Lambda(Expr parameter, Expr body, Span span) implements Expr {
    /** Throws unless the parameter is a {@linkplain Expr pattern}. */
    public Lambda {
      requireNonNull(parameter, "parameter");
      requireNonNull(body, "body");
      requireNonNull(span, "span");
      ExprTrees.checkPattern(parameter);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ExprTrees.equal(this, other);
    }

    @Override
    public int hashCode() {
      return ExprTrees.hash(this);
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /** A call, {@code function argument}. */
  record Apply(Expr function, Expr argument, Span span) implements Expr {
    /** Throws if a component is null. */
    public Apply {
      requireNonNull(function, "function");
      requireNonNull(argument, "argument");
      requireNonNull(span, "span");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ExprTrees.equal(this, other);
    }

    @Override
    public int hashCode() {
      return ExprTrees.hash(this);
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /** A conditional, {@code if condition then whenTrue else whenFalse}. */
  record If(Expr condition, Expr whenTrue, Expr whenFalse, Span span) implements Expr {
    /** Throws if a component is null. */
    public If {
      requireNonNull(condition, "condition");
      requireNonNull(whenTrue, "whenTrue");
      requireNonNull(whenFalse, "whenFalse");
      requireNonNull(span, "span");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ExprTrees.equal(this, other);
    }

    @Override
    public int hashCode() {
      return ExprTrees.hash(this);
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /** A local definition, {@code let definition in body}. */
  record Let(Definition definition, Expr body, Span span) implements Expr {
    /** Throws if a component is null. */
    public Let {
      requireNonNull(definition, "definition");
      requireNonNull(body, "body");
      requireNonNull(span, "span");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ExprTrees.equal(this, other);
    }

    @Override
    public int hashCode() {
      return ExprTrees.hash(this);
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /** A tuple, such as {@code (a, b)}. */
  record Tuple(List<Expr> elements, Span span) implements Expr {
    /** Throws if there are fewer than two elements. */
    public Tuple {
      elements = List.copyOf(elements);
      requireNonNull(span, "span");
      checkArgument(elements.size() >= 2, "a tuple needs two elements or more");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ExprTrees.equal(this, other);
    }

    @Override
    public int hashCode() {
      return ExprTrees.hash(this);
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /** A list, such as {@code [a; b]} or {@code []}. */
  record ListOf(List<Expr> elements, Span span) implements Expr {
    /** Copies the list, so you may change yours afterwards. */
    public ListOf {
      elements = List.copyOf(elements);
      requireNonNull(span, "span");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ExprTrees.equal(this, other);
    }

    @Override
    public int hashCode() {
      return ExprTrees.hash(this);
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /** An infix operator between two operands, such as {@code left + right}. */
  record Binary(Operator operator, Expr left, Expr right, Span span) implements Expr {
    /** Throws if a component is null. */
    public Binary {
      requireNonNull(operator, "operator");
      requireNonNull(left, "left");
      requireNonNull(right, "right");
      requireNonNull(span, "span");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ExprTrees.equal(this, other);
    }

    @Override
    public int hashCode() {
      return ExprTrees.hash(this);
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /**
   * A choice by patterns, {@code match subject with cases}. The cases need not cover every value.
   */
  record Match(Expr subject, List<Clause> cases, Span span) implements Expr {
    /** Throws if there is no case. */
    public Match {
      requireNonNull(subject, "subject");
      cases = List.copyOf(cases);
      requireNonNull(span, "span");
      checkArgument(!cases.isEmpty(), "a match needs a case");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ExprTrees.equal(this, other);
    }

    @Override
    public int hashCode() {
      return ExprTrees.hash(this);
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /**
   * An expression with a declared type, {@code (expr : type)}. A variable in the type stands for
   * some type that is to be inferred, and not for every type.
   */
  record Ascription(Expr expr, Term<TypeOp> type, Span span) implements Expr {
    /** Throws if a component is null. */
    public Ascription {
      requireNonNull(expr, "expr");
      requireNonNull(type, "type");
      requireNonNull(span, "span");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ExprTrees.equal(this, other);
    }

    @Override
    public int hashCode() {
      return ExprTrees.hash(this);
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /**
   * A file of top-level definitions. Each definition is in scope for those after it. The program's
   * type is the type of the last value.
   */
  record Program(List<Definition> definitions, Span span) implements Expr {
    /** Throws if there is no definition. */
    public Program {
      definitions = List.copyOf(definitions);
      requireNonNull(span, "span");
      checkArgument(!definitions.isEmpty(), "a program needs a definition");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return ExprTrees.equal(this, other);
    }

    @Override
    public int hashCode() {
      return ExprTrees.hash(this);
    }

    @Override
    public String toString() {
      return ExprWriter.brief(this);
    }
  }

  /** What one {@code let} defines: {@code let a = .. and b = ..}, with or without {@code rec}. */
  record Definition(boolean recursive, List<Clause> bindings) {
    /** Throws if there is no binding. */
    public Definition {
      bindings = List.copyOf(bindings);
      checkArgument(!bindings.isEmpty(), "a definition needs a binding");
    }
  }

  /** {@code pattern = value} in a definition, or {@code pattern -> value} in a match. */
  record Clause(Expr pattern, Expr value) {
    /** Throws unless the first component is a {@linkplain Expr pattern}. */
    public Clause {
      ExprTrees.checkPattern(requireNonNull(pattern, "pattern"));
      requireNonNull(value, "value");
    }
  }

  /** The infix operators. */
  enum Operator {
    /** {@code =}, on two values of any one type. */
    EQUAL,
    /** {@code <}, on two values of any one type. */
    LESS,
    /** {@code ::}, on an element and a list. */
    CONS,
    /** {@code +}, on numbers. */
    PLUS,
    /** {@code -}, on numbers. */
    MINUS,
    /** {@code *}, on numbers. */
    TIMES
  }
}
