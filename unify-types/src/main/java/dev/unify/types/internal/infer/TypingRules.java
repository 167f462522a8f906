package dev.unify.types.internal.infer;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.types.Expr;
import dev.unify.types.Expr.Clause;
import dev.unify.types.Expr.Definition;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import dev.unify.types.internal.errors.Role;
import dev.unify.types.internal.syntax.Infix;
import dev.unify.types.internal.syntax.Primitives;
import dev.unify.types.internal.syntax.Trampoline;
import dev.unify.types.internal.syntax.TypeForms;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of algorithm W: a rule for each form, in continuation-passing style so that no depth of
 * nesting uses the stack. A rule hands its {@link Expectation} on to the parts that give its value,
 * so that the innermost wrong one is blamed. After an error a rule gives a fresh type, which agrees
 * with anything.
 */
public final class TypingRules {
  private final Trampoline trampoline = new Trampoline();
  private final Scope scope = new Scope();
  private final Expr root;
  private final InferenceState state;
  private final TypeEquations equations;

  /** The names that the pattern being inferred binds, or null outside a pattern. */
  private @Nullable List<TypedNode> binders;

  private final List<TypedNode> defined = new ArrayList<>();

  public TypingRules(Expr root, Assumptions environment) {
    this.root = root;
    this.state = new InferenceState(environment, scope);
    this.equations = state.equations;
  }

  public Findings run() {
    if (!(root instanceof Expr.Program)) {
      state.enterValue();
    }
    trampoline.run(() -> infer(root, null, type -> {}));
    return state.finish(defined);
  }

  private void infer(Expr expr, @Nullable Expectation expected, Consumer<Term<TypeOp>> then) {
    if (state.hasGivenUp()) {
      return;
    }
    if (expr instanceof Expr.Name name) {
      trampoline.give(then, equations.hold(name, name(name), expected));
    } else if (trampoline.mayCall()) {
      compound(expr, expected, then);
    } else {
      trampoline.then(() -> compound(expr, expected, then));
    }
  }

  private void compound(Expr expr, @Nullable Expectation expected, Consumer<Term<TypeOp>> then) {
    Expectation inside = equations.inside(expr, expected);
    Expectation asWhole = inside == null ? expected : null;
    dispatch(
        expr,
        inside,
        found -> {
          Term<TypeOp> type = state.undefined.spoil(expr) ? state.fresh() : found;
          state.record(expr, expr instanceof Expr.Ascription, type);
          trampoline.give(then, equations.hold(expr, type, asWhole));
        });
  }

  private Term<TypeOp> name(Expr.Name name) {
    TypedNode node =
        state.record(name, binders != null, binders != null ? state.fresh() : state.use(name));
    if (binders != null) {
      binders.add(node);
    }
    return node.type;
  }

  private void dispatch(Expr expr, @Nullable Expectation expected, Consumer<Term<TypeOp>> then) {
    if (expr instanceof Expr.Apply e && e.function() instanceof Expr.Name function) {
      application(e, name(function), then);
    } else if (expr instanceof Expr.Apply e) {
      infer(e.function(), null, function -> application(e, function, then));
    } else if (expr instanceof Expr.Lambda e) {
      lambda(e, expected, then);
    } else if (expr instanceof Expr.Numeral) {
      then.accept(Types.nat());
    } else if (expr instanceof Expr.Bool) {
      then.accept(Types.bool());
    } else if (expr instanceof Expr.If e) {
      infer(
          e.condition(),
          new Expectation(Role.CONDITION, e, Types.bool()),
          condition -> alike(Role.BRANCH, List.of(e.whenTrue(), e.whenFalse()), expected, then));
    } else if (expr instanceof Expr.Let e) {
      define(e.definition(), names -> within(names, e.body(), expected, then));
    } else if (expr instanceof Expr.Binary e) {
      binary(e, expected, then);
    } else if (expr instanceof Expr.Tuple e) {
      inferAll(e.elements(), expected, types -> then.accept(Types.tuple(types)));
    } else if (expr instanceof Expr.ListOf e) {
      list(e, expected, then);
    } else if (expr instanceof Expr.Match e) {
      infer(e.subject(), null, subject -> match(e, subject, expected, then));
    } else if (expr instanceof Expr.Ascription e) {
      Expectation declared = new Expectation(Role.ASCRIBED, e, state.declared(e));
      infer(
          e.expr(), declared, type -> then.accept(equations.unlessFailed(declared, declared.type)));
    } else {
      program((Expr.Program) expr, then);
    }
  }

  private void application(Expr.Apply e, Term<TypeOp> function, Consumer<Term<TypeOp>> then) {
    App<TypeOp> arrow =
        TypeEquations.hasParts(e.argument())
            ? equations.spelledOut(function, TypeOp.ARROW)
            : TypeForms.asArrow(function);
    if (arrow == null) {
      infer(
          e.argument(),
          null,
          argument ->
              then.accept(
                  state.undefined.contains(e.argument()) || state.undefined.spoil(e)
                      ? state.fresh()
                      : equations.call(e, function, argument)));
    } else {
      Expectation parameter = new Expectation(Role.ARGUMENT, e.function(), arrow.arg(0));
      infer(
          e.argument(),
          state.undefined.spoil(e) && Infix.useOf(e) == null ? null : parameter,
          argument -> then.accept(equations.unlessFailed(parameter, arrow.arg(1))));
    }
  }

  /** Each against its part of a tuple's type, if one is expected. */
  private void inferAll(
      List<Expr> exprs, @Nullable Expectation tuple, Consumer<List<Term<TypeOp>>> then) {
    List<Term<TypeOp>> types = new ArrayList<>(exprs.size());
    trampoline.each(
        exprs,
        (expr, next) ->
            infer(
                expr,
                Expectation.partOf(tuple, types.size()),
                type -> {
                  types.add(type);
                  next.run();
                }),
        () -> then.accept(types));
  }

  /** Infers patterns that bind their names together. */
  private void patterns(List<Expr> patterns, BiConsumer<List<Term<TypeOp>>, List<TypedNode>> then) {
    List<TypedNode> names = new ArrayList<>(patterns.size());
    binders = names;
    inferAll(
        patterns,
        null,
        types -> {
          binders = null;
          state.requireDistinct(names);
          then.accept(types, names);
        });
  }

  /** Infers the body, and then takes the names out of scope. */
  private void within(
      List<TypedNode> names,
      Expr body,
      @Nullable Expectation expected,
      Consumer<Term<TypeOp>> then) {
    infer(
        body,
        expected,
        type -> {
          scope.unbind(names);
          then.accept(type);
        });
  }

  private void lambda(Expr.Lambda e, @Nullable Expectation expected, Consumer<Term<TypeOp>> then) {
    if (e.parameter() instanceof Expr.Name name) { // The usual case.
      TypedNode binder = state.record(name, true, state.fresh());
      body(e, binder.type, List.of(binder), expected, then);
    } else {
      patterns(
          List.of(e.parameter()), (types, names) -> body(e, types.get(0), names, expected, then));
    }
  }

  private void body(
      Expr.Lambda e,
      Term<TypeOp> pattern,
      List<TypedNode> names,
      @Nullable Expectation expected,
      Consumer<Term<TypeOp>> then) {
    Term<TypeOp> parameter =
        equations.hold(e.parameter(), pattern, Expectation.partOf(expected, 0));
    scope.bindMonomorphic(names);
    within(
        names,
        e.body(),
        Expectation.partOf(expected, 1),
        body -> then.accept(Types.arrow(parameter, body)));
  }

  private void binary(Expr.Binary e, @Nullable Expectation expected, Consumer<Term<TypeOp>> then) {
    if (e.operator() == Expr.Operator.CONS) {
      infer(
          e.left(),
          Expectation.partOf(expected, 0),
          head -> {
            Expectation list = new Expectation(Role.TAIL, e.left(), Types.list(head));
            infer(e.right(), list, tail -> then.accept(equations.unlessFailed(list, list.type)));
          });
    } else if (Infix.of(e.operator()).compares()) {
      infer(
          e.left(),
          null,
          left ->
              infer(
                  e.right(),
                  new Expectation(Role.COMPARED, e.left(), left),
                  right -> then.accept(Types.bool())));
    } else {
      infer(
          e.left(),
          number(e),
          left -> infer(e.right(), number(e), right -> then.accept(Types.nat())));
    }
  }

  private static Expectation number(Expr.Binary operation) {
    return new Expectation(Role.OPERAND, operation, Types.nat());
  }

  private void list(Expr.ListOf e, @Nullable Expectation expected, Consumer<Term<TypeOp>> then) {
    if (e.elements().isEmpty()) {
      then.accept(expected == null ? Types.list(state.fresh()) : expected.type);
    } else {
      alike(
          Role.ELEMENT,
          e.elements(),
          Expectation.partOf(expected, 0),
          element -> then.accept(Types.list(element)));
    }
  }

  private void alike(
      Role role, List<Expr> exprs, @Nullable Expectation expected, Consumer<Term<TypeOp>> then) {
    CommonType common = new CommonType(role, expected, equations);
    trampoline.each(
        exprs,
        (expr, next) -> infer(expr, common.expectation(), common.adding(expr, next)),
        () -> then.accept(common.type()));
  }

  private void match(
      Expr.Match e,
      Term<TypeOp> subject,
      @Nullable Expectation expected,
      Consumer<Term<TypeOp>> then) {
    boolean isFunction = Primitives.isFunctionParameter(e.subject());
    Role role = isFunction ? Role.FUNCTION_PATTERN : Role.PATTERN;
    CommonType common =
        new CommonType(isFunction ? Role.FUNCTION_CASE : Role.CASE, expected, equations);
    trampoline.each(
        e.cases(),
        (clause, next) ->
            matchCase(clause, new Expectation(role, e.subject(), subject), common, next),
        () -> then.accept(common.type()));
  }

  private void matchCase(Clause clause, Expectation subject, CommonType common, Runnable then) {
    patterns(
        List.of(clause.pattern()),
        (types, names) -> {
          equations.hold(clause.pattern(), types.get(0), subject);
          scope.bindMonomorphic(names);
          within(names, clause.value(), common.expectation(), common.adding(clause.value(), then));
        });
  }

  @SuppressWarnings("ReferenceEquality") // Only the root itself is at the top level.
  private void program(Expr.Program e, Consumer<Term<TypeOp>> then) {
    boolean outermost = e == root; // A tree built by hand may hold a program anywhere.
    List<TypedNode> all = outermost ? defined : new ArrayList<>();
    trampoline.each(
        e.definitions(),
        (definition, next) ->
            define(
                definition,
                names -> {
                  all.addAll(names);
                  if (outermost) {
                    state.forgetIfClosed();
                  }
                  next.run();
                }),
        () -> {
          if (!outermost) {
            scope.unbind(all);
          }
          then.accept(state.lastNode().type);
        });
  }

  /** Infers the values one level deeper, and leaves their generalized names in scope. */
  private void define(Definition definition, Consumer<List<TypedNode>> then) {
    state.open(definition);
    Clause first = definition.bindings().get(0);
    if (definition.bindings().size() == 1
        && !definition.recursive()
        && first.pattern() instanceof Expr.Name name) {
      // Nothing can see the name yet, so it needs no equation.
      TypedNode binder = state.record(name, true, state.fresh());
      infer(
          first.value(),
          null,
          type -> {
            binder.type = type;
            then.accept(state.close(List.of(binder)));
          });
      return;
    }
    patterns(
        Lists.transform(definition.bindings(), Clause::pattern),
        (declared, names) -> {
          List<TypedNode> ownNames = definition.recursive() ? names : List.of();
          scope.bindMonomorphic(ownNames);
          values(
              definition,
              declared,
              () -> {
                scope.unbind(ownNames);
                then.accept(state.close(names));
              });
        });
  }

  private void values(Definition definition, List<Term<TypeOp>> declared, Runnable then) {
    Iterator<Term<TypeOp>> types = declared.iterator();
    trampoline.each(
        definition.bindings(),
        (binding, next) -> {
          boolean isUsedFirst = definition.recursive() && binding.pattern() instanceof Expr.Name;
          Expectation expected =
              new Expectation(
                  isUsedFirst ? Role.RECURSIVE : Role.BOUND, binding.pattern(), types.next());
          // A use is as likely to be wrong as the definition, so that is compared only as a whole.
          infer(
              binding.value(),
              isUsedFirst ? null : expected,
              type -> {
                equations.hold(binding.value(), type, isUsedFirst ? expected : null);
                next.run();
              });
        },
        then);
  }
}
