package dev.unify.types.internal.infer;

import com.google.common.collect.Sets;
import dev.unify.types.Expr;
import dev.unify.types.internal.syntax.Infix;
import java.util.Set;

/**
 * The uses of undefined names, and the expressions that they leave without a meaning. In {@code a
 * rem b} the name was likely meant as an operator, so nothing is known of {@code a}, nor of how the
 * operators around it group.
 */
final class UndefinedNames {
  private final Set<Expr> uses = Sets.newIdentityHashSet();
  private final Set<Expr> meaningless = Sets.newIdentityHashSet();

  void add(Expr.Name use) {
    uses.add(use);
  }

  boolean contains(Expr expr) {
    return !uses.isEmpty() && uses.contains(expr);
  }

  /** Call it on each expression, once its function or its operands have been inferred. */
  boolean spoil(Expr expr) {
    if (uses.isEmpty()) {
      return false;
    }
    Infix.Use use = Infix.useOf(expr);
    boolean isSpoiled =
        use != null
            ? meaningless.contains(use.left()) || meaningless.contains(use.right())
            : expr instanceof Expr.Apply call
                && (meaningless.contains(call.function())
                    || (call.function() instanceof Expr.Apply inner
                        && uses.contains(inner.argument())));
    if (isSpoiled) {
      meaningless.add(expr);
    }
    return isSpoiled;
  }
}
