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
 * An expression, or a file of definitions. Immutable. Equality is structural and includes the
 * spans. It does not recurse, and nor does {@code toString}, which cuts off after 1,000 characters.
 *
 * <p>A <i>pattern</i> is an expression made only of names, literals, tuples, lists, {@code ::} and
 * ascriptions. It binds its names, except {@code _}.
 */
public sealed interface Expr {
  /** Returns where the expression stands in its source. A tree built by hand may use any span. */
  Span span();

  /** A natural number. */
  record Numeral(BigInteger value, Span span) implements Expr {
    /** Rejects a negative value. */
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
    /** Rejects null. */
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
    /** Rejects an empty name. */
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

  /** {@code fun parameter -> body}. */
  record Lambda(Expr parameter, Expr body, Span span) implements Expr {
    /** Requires the parameter to be a pattern. */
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

  /** {@code function argument}. */
  record Apply(Expr function, Expr argument, Span span) implements Expr {
    /** Rejects null. */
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

  /** {@code if condition then whenTrue else whenFalse}. */
  record If(Expr condition, Expr whenTrue, Expr whenFalse, Span span) implements Expr {
    /** Rejects null. */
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

  /** {@code let .. in body}. */
  record Let(Definition definition, Expr body, Span span) implements Expr {
    /** Rejects null. */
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

  /** {@code (a, b)}. */
  record Tuple(List<Expr> elements, Span span) implements Expr {
    /** Requires two elements or more. */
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

  /** {@code [a; b]} or {@code []}. */
  record ListOf(List<Expr> elements, Span span) implements Expr {
    /** Copies the list. */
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

  /** {@code left + right}, or another operator. */
  record Binary(Operator operator, Expr left, Expr right, Span span) implements Expr {
    /** Rejects null. */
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

  /** {@code match subject with ..}. The cases need not cover every value. */
  record Match(Expr subject, List<Clause> cases, Span span) implements Expr {
    /** Requires a case. */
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

  /** {@code (expr : type)}. The variables of the type stand for types to be inferred. */
  record Ascription(Expr expr, Term<TypeOp> type, Span span) implements Expr {
    /** Rejects null. */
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
   * Top-level definitions, each in scope for those after it. Its type is that of the last value.
   */
  record Program(List<Definition> definitions, Span span) implements Expr {
    /** Requires a definition. */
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

  /** {@code let a = .. and b = ..}, with or without {@code rec}. */
  record Definition(boolean recursive, List<Clause> bindings) {
    /** Requires a binding. */
    public Definition {
      bindings = List.copyOf(bindings);
      checkArgument(!bindings.isEmpty(), "a definition needs a binding");
    }
  }

  /** {@code pattern = value} in a definition, or {@code pattern -> value} in a match. */
  record Clause(Expr pattern, Expr value) {
    /** Requires the first to be a pattern. */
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
