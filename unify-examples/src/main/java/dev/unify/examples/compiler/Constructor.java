package dev.unify.examples.compiler;

import dev.unify.App;
import dev.unify.Scheme;
import dev.unify.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * A constructor's type, taken apart for a pattern. {@code Lit : Int -> Expr Int} has the field
 * {@code Int} and the result {@code Expr Int}.
 */
record Constructor(List<Term<Op>> fields, Term<Op> result) {
  static Constructor of(Scheme<Op> scheme) {
    List<Term<Op>> fields = new ArrayList<>();
    Term<Op> result = scheme.body();
    while (result instanceof App<Op> function && function.op().equals(Op.ARROW)) {
      fields.add(function.arg(0));
      result = function.arg(1);
    }
    return new Constructor(fields, result);
  }
}
