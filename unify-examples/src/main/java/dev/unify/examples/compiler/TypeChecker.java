package dev.unify.examples.compiler;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.App;
import dev.unify.Instance;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.theory.Classes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks the definitions of one module. It recurses on the program's syntax, as most compilers do,
 * and has no unifier and no walk over types.
 */
final class TypeChecker {
  static final Term<Op> ERROR = Op.SIGNATURE.app(Op.ERROR);

  private final Solver<Op> solver;
  private final Listing listing;
  private final Classes<Op> classes;
  private final Demands demands;
  private final Patterns patterns;

  /** Leaves its findings in the listing. */
  TypeChecker(Exports known, Listing listing) {
    this.classes = known.table();
    this.solver = new Solver<>(known.theory().and(classes));
    this.listing = listing;
    this.demands = new Demands(solver, listing);
    this.patterns = new Patterns(solver, listing, demands);
  }

  /** Checks {@code (def name value)} or {@code (def name type value)} at the top level. */
  Scheme<Op> define(Node definition, Map<String, Scheme<Op>> scope) {
    int errorsBefore = listing.errorCount();
    Scheme<Op> scheme =
        definition.items().size() == 4 ? annotated(definition, scope) : inferred(definition, scope);
    new Leftovers(solver, listing).settle(errorsBefore);
    scheme = solver.resolve(scheme);
    if (!scheme.freeVariables().isEmpty() && listing.errorCount() == errorsBefore) {
      listing.error(definition.span(), "a constant of unknown type cannot be exported");
    }
    // The type of a faulty definition is a guess, so its uses are not held to it.
    boolean isGuess = listing.errorCount() > errorsBefore && definition.items().size() == 3;
    scheme = isGuess ? Scheme.monomorphic(ERROR) : scheme;
    listing.defined(definition.item(1), scheme, solver, classes);
    solver.forgetHistory();
    return scheme;
  }

  private Scheme<Op> inferred(Node definition, Map<String, Scheme<Op>> scope) {
    Term<Op> type =
        solver.inLevel(
            () -> {
              Term<Op> self = solver.fresh();
              Map<String, Scheme<Op>> inner =
                  with(scope, definition.item(1), Scheme.monomorphic(self));
              return expect(self, definition.item(2), inner);
            });
    // Only a function is generalized, so that a constant is computed once.
    return definition.item(2).word().equals("fn")
        ? generalize(type, definition)
        : solver.keepMonomorphic(type);
  }

  /**
   * The value must work for every choice of the annotation's variables, so they are rigid. The name
   * keeps the scheme that it declared, and gains no constraint from its value.
   */
  private Scheme<Op> annotated(Node definition, Map<String, Scheme<Op>> scope) {
    Scheme<Op> declared = Declarations.scheme(definition.item(2));
    checkAmbiguity(declared, definition);
    solver.inLevel(
        () -> {
          Instance<Op> opened = solver.instantiateRigid(declared, definition.item(2).span());
          demands.holds(opened.outcome());
          listing.declares(opened, definition.item(3));
          return expect(
              opened.term(), definition.item(3), with(scope, definition.item(1), declared));
        });
    return declared;
  }

  /** The scheme's constraints are the dictionaries that the definition takes. */
  private Scheme<Op> generalize(Term<Op> type, Node definition) {
    Scheme<Op> scheme = solver.generalize(type);
    checkAmbiguity(scheme, definition);
    listing.takes(scheme.constraints());
    return scheme;
  }

  private void checkAmbiguity(Scheme<Op> scheme, Node definition) {
    if (!classes.ambiguous(scheme).isEmpty()) {
      listing.error(definition.span(), "ambiguous type: no use could decide its constraints");
    }
  }

  /** Checks {@code (instance name constraint)}. */
  void instance(Node declaration) {
    Scheme<Op> instance = Declarations.scheme(declaration.item(2));
    for (Term<Op> missing :
        new InstanceCheck(classes, solver, declaration.item(1).word(), instance)
            .missingSuperclasses()) {
      listing.error(
          declaration.span(), "no instance for the superclass " + Op.PRINTER.print(missing));
    }
    listing.checked(declaration.item(1));
  }

  private Term<Op> infer(Node node, Map<String, Scheme<Op>> scope) {
    return infer(node, null, scope);
  }

  /**
   * @param hint the type that the caller will demand, if it knows one. A match on a GADT needs the
   *     type of its subject first, so an annotation is pushed inward.
   */
  private Term<Op> infer(Node node, @Nullable Term<Op> hint, Map<String, Scheme<Op>> scope) {
    if (node.items().isEmpty()) {
      return word(node, scope);
    }
    return switch (node.word()) {
      case "fn" -> function(node.item(1), node.item(2), hint, scope);
      case "let" -> infer(node.item(3), hint, with(scope, node.item(1), inferred(node, scope)));
      case "case" -> {
        Term<Op> subject = infer(node.item(1), scope);
        Term<Op> result = hint == null ? solver.fresh() : hint;
        node.from(2).forEach(each -> branch(each.item(0), subject, each.item(1), result, scope));
        yield result;
      }
      case "record" -> Declarations.row(node.from(1), value -> infer(value, scope));
      case "get" -> {
        Term<Op> field = solver.fresh();
        Term<Op> read = Op.field(node.item(2).word(), field, infer(node.item(1), scope));
        yield demands.holds(solver.require(read, node.span())) ? field : ERROR;
      }
      default -> call(node, scope);
    };
  }

  private Term<Op> word(Node node, Map<String, Scheme<Op>> scope) {
    Scheme<Op> scheme = scope.get(node.word());
    if (scheme != null) {
      Instance<Op> instance = solver.instantiate(scheme, node.span());
      listing.used(node, instance.typeArguments(), instance.constraints());
      return demands.holds(instance.outcome()) ? instance.term() : ERROR;
    } else if (node.word().equals("_")) {
      Term<Op> type = solver.fresh();
      listing.found(new Hole(node, solver.scope(), type, Map.copyOf(scope)));
      return type;
    } else if (node.word().startsWith("\"")) {
      return Op.named("Text", List.of());
    } else if (node.word().matches("[0-9]+")) {
      Term<Op> number = solver.fresh();
      return demands.holds(solver.require(Op.SIGNATURE.app(Op.NUMBER, number), node.span()))
          ? number
          : ERROR;
    }
    listing.error(node.span(), node.word() + " is not defined");
    return ERROR;
  }

  /** Applies a function to the items after the first. */
  private Term<Op> call(Node node, Map<String, Scheme<Op>> scope) {
    Term<Op> function = infer(node.item(0), scope);
    for (Node argument : node.from(1)) {
      Term<Op> parameter = solver.fresh();
      Term<Op> result = solver.fresh();
      boolean isKnown =
          !solver.head(function).equals(ERROR)
              && demands.equate(Op.function(parameter, result), function, node.item(0));
      boolean fits = demands.equate(isKnown ? parameter : ERROR, infer(argument, scope), argument);
      function = isKnown && fits ? result : ERROR;
    }
    return function;
  }

  private Term<Op> function(
      Node pattern, Node body, @Nullable Term<Op> hint, Map<String, Scheme<Op>> scope) {
    App<Op> known =
        hint != null && solver.head(hint) instanceof App<Op> app && app.op().equals(Op.ARROW)
            ? app
            : null;
    Term<Op> parameter = known == null ? solver.fresh() : known.arg(0);
    if (Patterns.isName(pattern)) {
      Map<String, Scheme<Op>> inner = new HashMap<>(scope);
      patterns.match(pattern, parameter, inner);
      return Op.function(parameter, infer(body, known == null ? null : known.arg(1), inner));
    }
    Term<Op> result = known == null ? solver.fresh() : known.arg(1);
    branch(pattern, parameter, body, result, scope);
    return Op.function(parameter, result);
  }

  /**
   * What the pattern brings ends with the branch's level. The result is from outside that level, so
   * the solver sees a hidden type that would leave by it.
   */
  private void branch(
      Node pattern, Term<Op> subject, Node body, Term<Op> result, Map<String, Scheme<Op>> scope) {
    Givens outside = listing.givens;
    Map<String, Scheme<Op>> inner = new HashMap<>(scope);
    solver.inLevel(
        () -> expect(patterns.match(pattern, subject, inner) ? result : ERROR, body, inner));
    listing.givens = outside;
  }

  @CanIgnoreReturnValue
  private Term<Op> expect(Term<Op> expected, Node value, Map<String, Scheme<Op>> scope) {
    demands.equate(expected, infer(value, expected, scope), value);
    return expected;
  }

  private static Map<String, Scheme<Op>> with(
      Map<String, Scheme<Op>> scope, Node name, Scheme<Op> scheme) {
    return Exports.merged(scope, Map.of(name.word(), scheme));
  }
}
