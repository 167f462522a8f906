package dev.unify.reference;

import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.Term;
import dev.unify.Var;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a script asks of a solver. A verdict is {@code ok}, {@code not rigid} or the kind of the
 * failure. The reference may give two kinds, where either is right.
 */
interface Calls {
  String OK = "ok";
  String NOT_RIGID = "not rigid";

  /** A scheme. Its terms are read through {@link #head} right after it is made. */
  record Poly(List<Var<String>> variables, Term<String> body, List<Term<String>> constraints) {}

  /** An instance, and the verdict on its constraints. */
  record Use(
      Term<String> body,
      List<Term<String>> arguments,
      List<Term<String>> constraints,
      Map<Var<String>, Term<String>> cycles,
      String verdict) {}

  /** A snapshot. */
  interface Mark {
    void end(boolean undo);
  }

  /** A scope. */
  interface Hole {
    void tryIn(Runnable body);
  }

  Hole scope();

  Var<String> fresh();

  Var<String> rigid(String name);

  String unify(Equation<String> equation);

  Term<String> head(Term<String> term);

  /** What the variable is bound to, through no equality, or else the variable. */
  Term<String> valueOf(Var<String> variable);

  String require(Term<String> constraint, Object origin);

  String assume(Term<String> constraint, Object origin);

  String assumeEqual(Term<String> left, Term<String> right, Object origin);

  List<Map.Entry<Term<String>, Object>> constraints();

  /** Each is a term with the operator {@code =}. */
  List<Map.Entry<Term<String>, Object>> waitingEquations();

  List<Term<String>> constraintsOn(Var<String> variable);

  /** The variables of the substitution, in order. */
  List<Var<String>> bound();

  Mark snapshot();

  void inLevel(Runnable body);

  /** One term is a definition, and several are a recursive group. */
  List<Poly> generalize(List<Term<String>> terms);

  void keepMonomorphic(Term<String> term);

  Use instantiate(Poly scheme, Object origin, boolean isRigid);

  /** The callback returns the verdict of its last call, or {@code ok}. */
  String whenKnown(
      Term<String> subject,
      List<Term<String>> mentioned,
      Object origin,
      Function<App<String>, String> callback);

  String reject();

  List<Object> waiting();

  void forgetHistory();

  /** The failure behind the last verdict, if this solver explains any. */
  default Optional<Failure<String>> lastFailure() {
    return Optional.empty();
  }

  /** Whether a goal that cannot hold has had to go on waiting, if this solver can tell. */
  default boolean isStuck() {
    return false;
  }
}
