package dev.unify.types;

import com.google.common.collect.Lists;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.types.Expr.Clause;
import dev.unify.types.Expr.Definition;
import dev.unify.types.Site.Role;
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
final class TypingRules {
  private static final Scheme<TypeOp> ANYTHING = Scheme.of(List.of(Var.named("a")), Var.named("a"));

  private final Trampoline trampoline = new Trampoline();
  private final Scope scope = new Scope();
  private final Expr root;
  private final Checker checker;

  /** The names that the pattern being inferred binds, or null outside a pattern. */
  private @Nullable List<Typing> binders;

  private final List<Typing> defined = new ArrayList<>();

  TypingRules(Expr root, Environment environment) {
    this.root = root;
    this.checker = new Checker(environment, scope);
  }

  Inference run() {
    trampoline.run(() -> infer(root, type -> {}));
    return checker.finish(root, defined);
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
                  checker.record(expr, expr instanceof Expr.Ascription, type);
                  trampoline.give(then, type);
                }));
  }

  private void name(Expr.Name name, Consumer<Term<TypeOp>> then) {
    Typing typing =
        checker.record(
            name, binders != null, binders != null ? checker.fresh() : checker.use(name));
    if (binders != null) {
      binders.add(typing);
    }
    if (!checker.hasGivenUp()) {
      trampoline.give(then, typing.type);
    }
  }

  private void dispatch(Expr expr, Consumer<Term<TypeOp>> then) {
    if (expr instanceof Expr.Apply e) {
      infer(e.function(), f -> infer(e.argument(), x -> then.accept(checker.call(e, f, x))));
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
  private void patterns(List<Expr> patterns, BiConsumer<List<Term<TypeOp>>, List<Typing>> then) {
    if (patterns.size() == 1 && patterns.get(0) instanceof Expr.Name name) { // The usual case.
      Typing binder = checker.record(name, true, checker.fresh());
      then.accept(List.of(binder.type), List.of(binder));
      return;
    }
    List<Typing> names = new ArrayList<>(patterns.size());
    binders = names;
    inferAll(
        patterns,
        types -> {
          binders = null;
          checker.requireDistinct(names);
          then.accept(types, names);
        });
  }

  /** Infers the body, and then takes the names out of scope. */
  private void within(List<Typing> names, Expr body, Consumer<Term<TypeOp>> then) {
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
          checker.expect(Role.CONDITION, e.condition(), e, Types.bool(), condition);
          inferAll(branches, types -> then.accept(common(Role.BRANCH, branches, types)));
        });
  }

  private void binary(Expr.Binary e, Consumer<Term<TypeOp>> then) {
    boolean arithmetic = e.operator().precedence >= Precedence.SUM;
    infer(
        e.left(),
        left -> {
          if (arithmetic) {
            checker.expect(Role.OPERAND, e.left(), e, Types.nat(), left);
          }
          infer(e.right(), right -> then.accept(operation(e, left, right)));
        });
  }

  private Term<TypeOp> operation(Expr.Binary e, Term<TypeOp> left, Term<TypeOp> right) {
    return switch (e.operator()) {
      case PLUS, MINUS, TIMES -> {
        checker.expect(Role.OPERAND, e.right(), e, Types.nat(), right);
        yield Types.nat();
      }
      case EQUAL, LESS -> {
        checker.expect(Role.COMPARED, e.right(), e.left(), left, right);
        yield Types.bool();
      }
      case CONS -> {
        Term<TypeOp> list = Types.list(left);
        yield checker.expect(Role.TAIL, e.right(), e.left(), list, right) ? list : checker.fresh();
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
                  checker.expect(
                      Role.PATTERN, clause.pattern(), e.subject(), subject, types.get(0));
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
      if (!checker.expect(role, exprs.get(i), exprs.get(0), types.get(0), types.get(i))) {
        return checker.fresh();
      }
    }
    return types.isEmpty() ? checker.fresh() : types.get(0);
  }

  private void ascription(Expr.Ascription e, Consumer<Term<TypeOp>> then) {
    Term<TypeOp> declared = checker.declared(e);
    infer(
        e.expr(),
        type ->
            then.accept(
                checker.expect(Role.ASCRIBED, e.expr(), e, declared, type)
                    ? declared
                    : checker.fresh()));
  }

  @SuppressWarnings("ReferenceEquality") // Only the root itself is at the top level.
  private void program(Expr.Program e, Consumer<Term<TypeOp>> then) {
    boolean outermost = e == root; // A tree built by hand may hold a program anywhere.
    List<Typing> all = outermost ? defined : new ArrayList<>();
    trampoline.each(
        e.definitions(),
        (definition, next) ->
            define(
                definition,
                names -> {
                  all.addAll(names);
                  if (outermost) {
                    checker.startAfreshIfClosed();
                  }
                  next.run();
                }),
        () -> {
          if (!outermost) {
            scope.unbind(all);
          }
          then.accept(checker.lastTyping().type);
        });
  }

  /** Infers the values one level deeper, and leaves their generalized names in scope. */
  private void define(Definition definition, Consumer<List<Typing>> then) {
    Solver.Level level = checker.enterLevel(definition);
    int errorsBefore = checker.errorCount();
    int typeVariablesBefore = scope.typeVariableCount();
    List<Clause> bindings = definition.bindings();
    patterns(
        Lists.transform(bindings, Clause::pattern),
        (declared, names) -> {
          List<Typing> ownNames = definition.recursive() ? names : List.of();
          scope.bindMonomorphic(ownNames);
          values(
              definition,
              declared,
              names,
              () -> {
                scope.unbind(ownNames);
                scope.forgetTypeVariablesAfter(typeVariablesBefore);
                checker.leaveLevel(level);
                // The type of a faulty definition is a guess, so its uses are not held to it.
                boolean faulty = checker.errorCount() > errorsBefore;
                for (Typing name : names) {
                  Scheme<TypeOp> scheme = faulty ? ANYTHING : checker.generalize(name.type);
                  scope.bind(name.name(), new Scope.Entry(scheme, name.expr.span()));
                }
                then.accept(names);
              });
        });
  }

  private void values(
      Definition definition, List<Term<TypeOp>> declared, List<Typing> names, Runnable then) {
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
                    checker.expect(role, binding.value(), pattern, expected.next(), type);
                  }
                  next.run();
                }),
        then);
  }
}
