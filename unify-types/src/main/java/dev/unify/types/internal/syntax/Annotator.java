package dev.unify.types.internal.syntax;

import dev.unify.Term;
import dev.unify.types.Expr;
import dev.unify.types.TypeOp;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Writes inferred types into an expression: one for each binder, and one for each ascription. */
public final class Annotator {
  private final Iterator<Term<TypeOp>> types;
  private final Trampoline trampoline = new Trampoline();
  private final Deque<Expr> done = new ArrayDeque<>();

  private Annotator(List<Term<TypeOp>> types) {
    this.types = types.iterator();
  }

  /** The types come in postorder, with children ordered as {@link ExprTrees#children} does. */
  public static Expr annotate(Expr expr, List<Term<TypeOp>> types) {
    Annotator annotator = new Annotator(types);
    annotator.trampoline.run(() -> annotator.visit(new Position(expr, false), () -> {}));
    return annotator.done.element();
  }

  private record Position(Expr expr, boolean inPattern) {}

  private void visit(Position place, Runnable then) {
    List<Position> children = new ArrayList<>();
    ExprTrees.forEachChild(
        place.expr(),
        (child, binds) -> children.add(new Position(child, binds || place.inPattern())));
    trampoline.each(
        children,
        this::visit,
        () -> {
          Deque<Expr> rebuilt = new ArrayDeque<>(children.size());
          children.forEach(child -> rebuilt.push(done.pop()));
          done.push(annotated(place, ExprTrees.mapChildren(place.expr(), (c, b) -> rebuilt.pop())));
          trampoline.then(then);
        });
  }

  private Expr annotated(Position place, Expr rebuilt) {
    if (place.expr() instanceof Expr.Ascription written) {
      // A binder that the program ascribes needs no second ascription.
      Expr inner =
          written.expr() instanceof Expr.Name ? written.expr() : ((Expr.Ascription) rebuilt).expr();
      return new Expr.Ascription(inner, types.next(), written.span());
    }
    return place.inPattern() && rebuilt instanceof Expr.Name
        ? new Expr.Ascription(rebuilt, types.next(), rebuilt.span())
        : rebuilt;
  }
}
