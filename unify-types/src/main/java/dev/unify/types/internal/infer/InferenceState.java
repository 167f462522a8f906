package dev.unify.types.internal.infer;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.types.Expr;
import dev.unify.types.TypeOp;
import dev.unify.types.Types;
import dev.unify.types.internal.errors.ErrorLog;
import dev.unify.types.internal.errors.Lazy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The state of one inference: the solver, the context, and the types and errors found so far. */
final class InferenceState {
  private static final Scheme<TypeOp> ANYTHING = Scheme.of(List.of(Var.named("a")), Var.named("a"));

  /** A definition whose values are being inferred, with how things stood before it. */
  private record OpenDefinition(
      Expr.Definition definition, Solver.Level level, int errorsBefore, int typeVariablesBefore) {}

  private final Assumptions environment;

  private final Scope scope;
  private final Map<String, Term<TypeOp>> context = new LinkedHashMap<>();
  private final ErrorLog errors = new ErrorLog();
  private final List<TypedNode> nodes = new ArrayList<>();
  private final Deque<OpenDefinition> openDefinitions = new ArrayDeque<>();

  private final Solver<TypeOp> solver = new Solver<>();
  final UndefinedNames undefined = new UndefinedNames();
  final TypeEquations equations;
  private final CopyBudget budget;

  /** The first use of each name that the environment lacks. */
  private final List<Expr.Name> freeNames = new ArrayList<>();

  /** The environment's values that have been used. */
  private final Set<String> assumedSoFar = new HashSet<>();

  private boolean isInValue;
  private int nodesAtNextForgetting;

  InferenceState(Assumptions environment, Scope scope) {
    this.environment = environment;

    this.scope = scope;
    this.budget = new CopyBudget(environment.sizeLimit());

    this.equations = new TypeEquations(solver, scope, errors);
  }

  Term<TypeOp> fresh() {
    return solver.fresh();
  }

  /**
   * Goes one level deeper for good, for an expression that is no program. A let of the outermost
   * level would keep no causes.
   */
  @CanIgnoreReturnValue
  Solver.Level enterValue() {
    isInValue = true;
    return solver.enterLevel();
  }

  /** Goes one level deeper, for the definition's values. */
  void open(Expr.Definition definition) {
    openDefinitions.push(
        new OpenDefinition(
            definition, solver.enterLevel(), errors.count(), scope.typeVariableCount()));
  }

  /** Ends the innermost definition, and brings its names into scope, generalized. Returns them. */
  List<TypedNode> close(List<TypedNode> names) {
    OpenDefinition open = openDefinitions.pop();
    scope.forgetTypeVariablesAfter(open.typeVariablesBefore());
    open.level().close();
    // The type of a faulty definition is a guess, so its uses are not held to it.
    boolean faulty = errors.count() > open.errorsBefore();
    for (int i = 0; i < names.size(); i++) {
      TypedNode name = names.get(i);
      Scheme<TypeOp> scheme = faulty || hasGivenUp() ? ANYTHING : solver.generalize(name.type);
      // The names of a group may share one type, of which each scheme is then a copy.
      if (i > 0 && !hasGivenUp() && budget.runsOutOn(scheme)) {
        errors.tooLarge((Expr.Name) name.expr, "definition", environment.sizeLimit());
      }
      name.type = scheme.body();
      scope.bind(
          name.name(),
          new Scope.Entry(scheme, name.expr.span(), isInValue || !openDefinitions.isEmpty()));
    }
    return names;
  }

  @CanIgnoreReturnValue
  TypedNode record(Expr expr, boolean isAnnotated, Term<TypeOp> type) {
    TypedNode node = new TypedNode(expr, isAnnotated, type);
    nodes.add(node);
    return node;
  }

  TypedNode lastNode() {
    return nodes.get(nodes.size() - 1);
  }

  boolean hasGivenUp() {
    return budget.isSpent();
  }

  /** The type of one use of a name. */
  Term<TypeOp> use(Expr.Name use) {
    String name = use.name();
    Scope.Entry entry = name.equals("_") ? null : scope.find(name);
    if (entry != null) {
      return instantiate(entry.scheme(), use, entry.isLocalLet());
    }
    Scheme<TypeOp> scheme = environment.value(name);
    if (scheme != null) {
      if (assumedSoFar.add(name) && !scheme.freeVariables().isEmpty()) {
        // Another value may have a variable of the same name, which is not this one's quantified
        // one.
        context.put(
            name,
            Substitution.of(Maps.toMap(scheme.variables(), Var::<TypeOp>labelled))
                .apply(scheme.body()));
      }
      return instantiate(scheme, use, false);
    }
    if (environment.isClosed()) {
      undefined.add(use);
      errors.unbound(
          use,
          scope.names(),
          () -> NameTable.names(environment.values()),
          Iterables.transform(openDefinitions, OpenDefinition::definition));
      return fresh();
    }
    // No solver made this variable, so it is of the outermost level and is never generalized.
    return context.computeIfAbsent(
        name,
        unused -> {
          freeNames.add(use);
          return Var.fresh();
        });
  }

  private Term<TypeOp> instantiate(Scheme<TypeOp> scheme, Expr.Name use, boolean isLocalLet) {
    if (budget.runsOutOn(scheme)) {
      errors.tooLarge(use, "use", environment.sizeLimit());
      return fresh();
    }
    // With an origin, a conflict leads through the let. No other scheme has causes to pay for.
    return isLocalLet ? solver.instantiate(scheme, use).term() : solver.instantiate(scheme);
  }

  /** The type that an ascription asks for. */
  Term<TypeOp> declared(Expr.Ascription ascription) {
    return ascription
        .type()
        .<Term<TypeOp>>fold(
            variable -> scope.typeVariable(variable, solver),
            (op, args) -> {
              TypeOp known = environment.constructor(op);
              if (op.equals(known)) {
                return Types.of(op, args);
              }
              errors.unknownType(ascription, op, known);
              return fresh();
            });
  }

  void requireDistinct(List<TypedNode> binders) {
    if (binders.size() > 1) {
      Map<String, TypedNode> seen = new HashMap<>();
      for (TypedNode binder : binders) {
        TypedNode first = seen.putIfAbsent(binder.name(), binder);
        if (first != null && !binder.name().equals("_")) {
          errors.duplicate((Expr.Name) binder.expr, first.expr);
        }
      }
    }
  }

  /**
   * Between top-level definitions, only the context can hold a variable that is not generalized.
   * Without one, no later error can come of the equations so far. The solver also forgets which
   * large types it has found equal, so this waits until the program has grown by a share.
   */
  void forgetIfClosed() {
    if (context.isEmpty() && nodes.size() >= nodesAtNextForgetting) {
      solver.forgetHistory();
      nodesAtNextForgetting = nodes.size() + nodes.size() / 8;
    }
  }

  Findings finish(List<TypedNode> defined) {
    if (errors.count() > 0) {
      return new Findings(
          errors.inSourceOrder(), fresh(), Map.of(), List::of, List.of(), freeNames);
    }
    List<Term<TypeOp>> open = new ArrayList<>(context.values());
    open.add(lastNode().type);
    Iterator<Term<TypeOp>> resolved = solver.resolveAll(open).iterator();
    context.replaceAll((name, type) -> resolved.next());
    return new Findings(
        List.of(),
        resolved.next(),
        ImmutableMap.copyOf(context),
        Lazy.of(() -> resolved(nodes)),
        // A closed scheme of the outermost level is already resolved.
        context.isEmpty() ? defined : resolved(defined),
        freeNames);
  }

  private List<TypedNode> resolved(List<TypedNode> open) {
    Iterator<Term<TypeOp>> types =
        solver.resolveAll(Lists.transform(open, node -> node.type)).iterator();
    return open.stream()
        .map(node -> new TypedNode(node.expr, node.isAnnotated, types.next()))
        .toList();
  }
}
