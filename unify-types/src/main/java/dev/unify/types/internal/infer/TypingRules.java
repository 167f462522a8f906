package dev.unify.types.internal.infer;

import com.google.common.collect.Lists;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.types.Expr;
import dev.unify.types.Expr.Clause;
import dev.unify.types.Expr.Definition;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import dev.unify.types.internal.errors.Requirement.Role;
import dev.unify.types.internal.syntax.Infix;
import dev.unify.types.internal.syntax.Trampoline;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of algorithm W: a rule for each form, in continuation-passing style so that no depth of
 * nesting uses the stack. After an error a rule gives a fresh type, which agrees with anything.
 */
public final class TypingRules {
  private static final Scheme<TypeOp> ANYTHING = Scheme.of(List.of(Var.named("a")), Var.named("a"));

  private final Trampoline trampoline = new Trampoline();
  private final Scope scope = new Scope();
  private final Expr root;
  private final InferenceState state;

  /** The names that the pattern being inferred binds, or null outside a pattern. */
  private @Nullable List<TypedNode> binders;

  private final List<TypedNode> defined = new ArrayList<>();

  public TypingRules(Expr root, Assumptions environment) {
    this.root = root;
    this.state = new InferenceState(environment, scope);
  }

  public Findings run() {
    trampoline.run(() -> infer(root, type -> {}));
    return state.finish(defined);
  }

  private void infer(Expr expr, Consumer<Term<TypeOp>> then) {
    if (expr instanceof Expr.Name name) {
      name(name, then);
      return;
    }
    trampoline.then(
        () ->
            dispatch(
                expr,
                type -> {
                  state.record(expr, expr instanceof Expr.Ascription, type);
                  trampoline.give(then, type);
                }));
  }

  private void name(Expr.Name name, Consumer<Term<TypeOp>> then) {
    TypedNode node =
        state.record(name, binders != null, binders != null ? state.fresh() : state.use(name));
    if (binders != null) {
      binders.add(node);
    }
    if (!state.hasGivenUp()) {
      trampoline.give(then, node.type);
    }
  }

  private void dispatch(Expr expr, Consumer<Term<TypeOp>> then) {
    if (expr instanceof Expr.Apply e) {
      infer(e.function(), f -> infer(e.argument(), x -> then.accept(state.call(e, f, x))));
    } else if (expr instanceof Expr.Lambda e) {
      lambda(e, then);
    } else if (expr instanceof Expr.Numeral) {
      then.accept(Types.nat());
    } else if (expr instanceof Expr.Bool) {
      then.accept(Types.bool());
    } else if (expr instanceof Expr.If e) {
      conditional(e, then);
    } else if (expr instanceof Expr.Let e) {
      define(e.definition(), names -> within(names, e.body(), then));
    } else if (expr instanceof Expr.Binary e) {
      binary(e, then);
    } else if (expr instanceof Expr.Tuple e) {
      inferAll(e.elements(), types -> then.accept(Types.tuple(types)));
    } else if (expr instanceof Expr.ListOf e) {
      inferAll(
          e.elements(),
          types -> then.accept(Types.list(common(Role.ELEMENT, e.elements(), types))));
    } else if (expr instanceof Expr.Match e) {
      infer(e.subject(), subject -> match(e, subject, then));
    } else if (expr instanceof Expr.Ascription e) {
      ascription(e, then);
    } else {
      program((Expr.Program) expr, then);
    }
  }

  private void inferAll(List<Expr> exprs, Consumer<List<Term<TypeOp>>> then) {
    List<Term<TypeOp>> types = new ArrayList<>(exprs.size());
    trampoline.each(
        exprs,
        (expr, next) ->
            infer(
                expr,
                type -> {
                  types.add(type);
                  next.run();
                }),
        () -> then.accept(types));
  }

  /** Infers patterns that bind their names together. */
  private void patterns(List<Expr> patterns, BiConsumer<List<Term<TypeOp>>, List<TypedNode>> then) {
    if (patterns.size() == 1 && patterns.get(0) instanceof Expr.Name name) { // The usual case.
      TypedNode binder = state.record(name, true, state.fresh());
      then.accept(List.of(binder.type), List.of(binder));
      return;
    }
    List<TypedNode> names = new ArrayList<>(patterns.size());
    binders = names;
    inferAll(
        patterns,
        types -> {
          binders = null;
          state.requireDistinct(names);
          then.accept(types, names);
        });
  }

  /** Infers the body, and then takes the names out of scope. */
  private void within(List<TypedNode> names, Expr body, Consumer<Term<TypeOp>> then) {
    infer(
        body,
        type -> {
          scope.unbind(names);
          then.accept(type);
        });
  }

  private void lambda(Expr.Lambda lambda, Consumer<Term<TypeOp>> then) {
    patterns(
        List.of(lambda.parameter()),
        (types, names) -> {
          scope.bindMonomorphic(names);
          within(names, lambda.body(), body -> then.accept(Types.arrow(types.get(0), body)));
        });
  }

  private void conditional(Expr.If e, Consumer<Term<TypeOp>> then) {
    List<Expr> branches = List.of(e.whenTrue(), e.whenFalse());
    infer(
        e.condition(),
        condition -> {
          state.expect(Role.CONDITION, e.condition(), e, Types.bool(), condition);
          inferAll(branches, types -> then.accept(common(Role.BRANCH, branches, types)));
        });
  }

  private void binary(Expr.Binary e, Consumer<Term<TypeOp>> then) {
    boolean arithmetic = e.operator() != Expr.Operator.CONS && !Infix.of(e.operator()).compares();
    infer(
        e.left(),
        left -> {
          if (arithmetic) {
            state.expect(Role.OPERAND, e.left(), e, Types.nat(), left);
          }
          infer(e.right(), right -> then.accept(operation(e, left, right)));
        });
  }

  private Term<TypeOp> operation(Expr.Binary e, Term<TypeOp> left, Term<TypeOp> right) {
    return switch (e.operator()) {
      case PLUS, MINUS, TIMES -> {
        state.expect(Role.OPERAND, e.right(), e, Types.nat(), right);
        yield Types.nat();
      }
      case EQUAL, LESS -> {
        state.expect(Role.COMPARED, e.right(), e.left(), left, right);
        yield Types.bool();
      }
      case CONS -> {
        Term<TypeOp> list = Types.list(left);
        yield state.expect(Role.TAIL, e.right(), e.left(), list, right) ? list : state.fresh();
      }
    };
  }

  private void match(Expr.Match e, Term<TypeOp> subject, Consumer<Term<TypeOp>> then) {
    List<Term<TypeOp>> results = new ArrayList<>();
    trampoline.each(
        e.cases(),
        (clause, next) ->
            patterns(
                List.of(clause.pattern()),
                (types, names) -> {
                  state.expect(Role.PATTERN, clause.pattern(), e.subject(), subject, types.get(0));
                  scope.bindMonomorphic(names);
                  within(
                      names,
                      clause.value(),
                      type -> {
                        results.add(type);
                        next.run();
                      });
                }),
        () -> then.accept(common(Role.CASE, Lists.transform(e.cases(), Clause::value), results)));
  }

  /** The one type of all these. After the first that disagrees, the others prove nothing. */
  private Term<TypeOp> common(Role role, List<Expr> exprs, List<Term<TypeOp>> types) {
    for (int i = 1; i < types.size(); i++) {
      if (!state.expect(role, exprs.get(i), exprs.get(0), types.get(0), types.get(i))) {
        return state.fresh();
      }
    }
    return types.isEmpty() ? state.fresh() : types.get(0);
  }

  private void ascription(Expr.Ascription e, Consumer<Term<TypeOp>> then) {
    Term<TypeOp> declared = state.declared(e);
    infer(
        e.expr(),
        type ->
            then.accept(
                state.expect(Role.ASCRIBED, e.expr(), e, declared, type)
                    ? declared
                    : state.fresh()));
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
                    state.startAfreshIfClosed();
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
    Solver.Level level = state.enterLevel(definition);
    int errorsBefore = state.errorCount();
    int typeVariablesBefore = scope.typeVariableCount();
    List<Clause> bindings = definition.bindings();
    patterns(
        Lists.transform(bindings, Clause::pattern),
        (declared, names) -> {
          List<TypedNode> ownNames = definition.recursive() ? names : List.of();
          scope.bindMonomorphic(ownNames);
          values(
              definition,
              declared,
              names,
              () -> {
                scope.unbind(ownNames);
                scope.forgetTypeVariablesAfter(typeVariablesBefore);
                state.leaveLevel(level);
                // The type of a faulty definition is a guess, so its uses are not held to it.
                boolean faulty = state.errorCount() > errorsBefore;
                for (TypedNode name : names) {
                  Scheme<TypeOp> scheme = faulty ? ANYTHING : state.generalize(name.type);
                  scope.bind(name.name(), new Scope.Entry(scheme, name.expr.span()));
                }
                then.accept(names);
              });
        });
  }

  private void values(
      Definition definition, List<Term<TypeOp>> declared, List<TypedNode> names, Runnable then) {
    Iterator<Term<TypeOp>> expected = declared.iterator();
    boolean onlyNames = definition.bindings().size() == 1 && !definition.recursive();
    trampoline.each(
        definition.bindings(),
        (binding, next) ->
            infer(
                binding.value(),
                type -> {
                  Expr pattern = binding.pattern();
                  if (onlyNames && pattern instanceof Expr.Name) {
                    names.get(0).type = type; // Nothing has seen the name, so it needs no equation.
                  } else {
                    Role role =
                        definition.recursive() && pattern instanceof Expr.Name
                            ? Role.RECURSIVE
                            : Role.BOUND;
                    state.expect(role, binding.value(), pattern, expected.next(), type);
                  }
                  next.run();
                }),
        then);
  }
}
