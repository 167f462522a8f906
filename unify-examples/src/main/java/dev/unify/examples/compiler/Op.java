package dev.unify.examples.compiler;

import dev.unify.App;
import dev.unify.Notation;
import dev.unify.Signature;
import dev.unify.Term;
import dev.unify.TermPrinter;
import java.util.List;

/** An operator of the language's types and constraints, and how it is printed. */
record Op(Kind kind, String name) {
  enum Kind {
    /** A data type, an alias or a class. */
    NAMED,
    FUNCTION,
    /** A field of a record, with its type and the other fields. */
    FIELD
  }

  static final Signature<Op> SIGNATURE = Signature.variadic();
  static final Op ARROW = new Op(Kind.FUNCTION, "->");

  /** The type of whatever is already reported as wrong. */
  static final Op ERROR = new Op(Kind.NAMED, "?");

  /** The class of a numeric literal. */
  static final Op NUMBER = new Op(Kind.NAMED, "Number");

  static final Term<Op> NO_FIELDS = named("{}", List.of());

  static final TermPrinter<Op> PRINTER =
      TermPrinter.<Op>standard()
          .withVariableNames(index -> Character.toString('a' + index % 26))
          .withNotation(app -> app.op().notation());

  static Term<Op> named(String name, List<? extends Term<Op>> args) {
    return SIGNATURE.app(new Op(Kind.NAMED, name), args);
  }

  static Term<Op> function(Term<Op> from, Term<Op> to) {
    return SIGNATURE.app(ARROW, from, to);
  }

  static Term<Op> field(String label, Term<Op> type, Term<Op> others) {
    return SIGNATURE.app(new Op(Kind.FIELD, label), type, others);
  }

  static boolean isNumber(Term<Op> constraint) {
    return constraint instanceof App<Op> app && app.op().equals(NUMBER);
  }

  private Notation notation() {
    return switch (kind) {
      case NAMED -> Notation.prefix(name, 2);
      case FUNCTION -> Notation.infixRight(" -> ", 1);
      case FIELD -> Notation.field(name + " : ", "{", ", ", " | ", "}");
    };
  }

  @Override
  public String toString() {
    return name;
  }
}
