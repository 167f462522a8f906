package dev.unify.examples.compiler;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.unify.Instance;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.theory.Classes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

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

  /** Leaves its findings in the listing. */
  TypeChecker(Exports known, Listing listing) {
    this.classes = known.table();
    this.solver = new Solver<>(known.theory().and(classes));
    this.listing = listing;
    this.demands = new Demands(solver, listing);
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
          listing.declares(opened);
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
    if (node.items().isEmpty()) {
      return word(node, scope);
    }
    return switch (node.word()) {
      case "fn" -> {
        Map<String, Scheme<Op>> inner = new HashMap<>(scope);
        yield Op.function(pattern(node.item(1), inner), infer(node.item(2), inner));
      }
      case "let" -> infer(node.item(3), with(scope, node.item(1), inferred(node, scope)));
      case "case" -> cases(infer(node.item(1), scope), node.from(2), scope);
      case "record" -> Declarations.row(node.from(1), value -> infer(value, scope));
      case "get" -> {
        Term<Op> field = solver.fresh();
        Term<Op> read = Op.field(node.item(2).word(), field, infer(node.item(1), scope));
        yield demands.holds(solver.require(read, node.span())) ? field : ERROR;
      }
      default -> call(infer(node.item(0), scope), node, argument -> infer(argument, scope));
    };
  }

  private Term<Op> word(Node node, Map<String, Scheme<Op>> scope) {
    Scheme<Op> scheme = scope.get(node.word());
    if (scheme != null) {
      Instance<Op> instance = solver.instantiate(scheme, node.span());
      listing.used(node, instance);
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

  /** Applies a function to the items after the first, which are expressions or patterns. */
  private Term<Op> call(Term<Op> function, Node node, Function<Node, Term<Op>> typeOf) {
    for (Node argument : node.from(1)) {
      Term<Op> parameter = solver.fresh();
      Term<Op> result = solver.fresh();
      boolean isKnown =
          !solver.head(function).equals(ERROR)
              && demands.equate(Op.function(parameter, result), function, node.item(0));
      boolean fits = demands.equate(isKnown ? parameter : ERROR, typeOf.apply(argument), argument);
      function = isKnown && fits ? result : ERROR;
    }
    return function;
  }

  private Term<Op> cases(Term<Op> subject, List<Node> cases, Map<String, Scheme<Op>> scope) {
    Term<Op> result = solver.fresh();
    for (Node branch : cases) {
      Map<String, Scheme<Op>> inner = new HashMap<>(scope);
      demands.equate(subject, pattern(branch.item(0), inner), branch.item(0));
      expect(result, branch.item(1), inner);
    }
    return result;
  }

  /** Adds the pattern's names to the scope. */
  private Term<Op> pattern(Node node, Map<String, Scheme<Op>> scope) {
    if (node.word().equals("_")) {
      return solver.fresh();
    } else if (Character.isLowerCase(node.word().charAt(0))) {
      Term<Op> type = solver.fresh();
      scope.put(node.word(), Scheme.monomorphic(type));
      return type;
    }
    return call(
        word(node.items().isEmpty() ? node : node.item(0), scope),
        node,
        part -> pattern(part, scope));
  }

  @CanIgnoreReturnValue
  private Term<Op> expect(Term<Op> expected, Node value, Map<String, Scheme<Op>> scope) {
    demands.equate(expected, infer(value, scope), value);
    return expected;
  }

  private static Map<String, Scheme<Op>> with(
      Map<String, Scheme<Op>> scope, Node name, Scheme<Op> scheme) {
    return Exports.merged(scope, Map.of(name.word(), scheme));
  }
}
