package dev.unify.theory;

import dev.unify.App;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Theory;
import dev.unify.Theory.Context;
import dev.unify.Var;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A term that is matched modulo the solver's theories. Its variables are in no solver's terms. */
final class Pattern<O> {
  /** From best to worst. A whole fits as its worst part does. */
  private enum Fit {
    MATCHES,
    /** Only the solver can tell, since another theory has a say or the pattern is large. */
    UNSURE,
    /** It does not match, but might once a variable is bound. */
    STUCK,
    NEVER
  }

  private static final int MOST_NODES_WALKED = 64;

  final App<O> term;

  Pattern(App<O> term) {
    this.term = term;
  }

  /**
   * @param trustsWalk false if a theory may equate two free operators, which the walk cannot see
   */
  Attempt against(App<O> goal, boolean trustsWalk, Context<O> context) {
    return new Attempt(goal, trustsWalk, context);
  }

  /** One goal against the pattern. A plain walk decides the usual case, with no equation. */
  final class Attempt {
    private final App<O> goal;
    private final Context<O> context;
    private Map<Var<O>, Term<O>> values = Map.of();
    private int nodesLeft = MOST_NODES_WALKED;
    private final Fit fit;

    private Attempt(App<O> goal, boolean trustsWalk, Context<O> context) {
      this.goal = goal;
      this.context = context;
      boolean isAlike = term.arity() == goal.arity();
      fit = !trustsWalk ? Fit.UNSURE : isAlike ? arguments(term, goal) : Fit.NEVER;
    }

    /** Whether the plain walk found a match, so that no error type was matched with an operator. */
    boolean isPlain() {
      return fit == Fit.MATCHES;
    }

    /** The terms of the pattern's variables, or null if it does not match. */
    @Nullable Map<Var<O>, Term<O>> match() {
      return fit == Fit.MATCHES
          ? values
          : fit == Fit.UNSURE
              ? context.match(term, goal).map(Substitution::asMap).orElse(null)
              : null;
    }

    /** Whether binding some of the goal's flexible variables would make it match. */
    boolean couldMatch() {
      return fit != Fit.NEVER && context.compare(term, goal) != Theory.Comparison.APART;
    }

    private Fit arguments(App<O> pattern, App<O> app) {
      nodesLeft -= pattern.arity();
      Fit worst = nodesLeft < 0 ? Fit.UNSURE : Fit.MATCHES;
      for (int i = 0; nodesLeft >= 0 && worst != Fit.NEVER && i < pattern.arity(); i++) {
        Fit part = walk(context.head(pattern.arg(i)), app.arg(i));
        worst = part.compareTo(worst) > 0 ? part : worst;
      }
      return nodesLeft < 0 && worst == Fit.MATCHES ? Fit.UNSURE : worst;
    }

    private Fit walk(Term<O> pattern, Term<O> part) {
      if (pattern instanceof Var<O> variable) {
        values = values.isEmpty() ? new HashMap<>(4) : values; // Most attempts fail sooner.
        Term<O> earlier = variable.isRigid() ? variable : values.putIfAbsent(variable, part);
        Theory.Comparison comparison =
            earlier == null ? Theory.Comparison.EQUAL : context.compare(earlier, part);
        return comparison == Theory.Comparison.EQUAL
            ? Fit.MATCHES
            : comparison == Theory.Comparison.APART ? Fit.NEVER : Fit.STUCK;
      }
      App<O> wanted = (App<O>) pattern;
      Term<O> head = context.head(part);
      Fit found;
      if (!(head instanceof App<O> app)) {
        found = ((Var<O>) head).isRigid() ? Fit.NEVER : Fit.STUCK;
      } else if (app.arity() == wanted.arity() && app.op().equals(wanted.op())) {
        found = arguments(wanted, app);
      } else {
        found = context.isFree(app) ? Fit.NEVER : Fit.UNSURE;
      }
      return found == Fit.MATCHES || context.isFree(wanted) ? found : Fit.UNSURE;
    }
  }
}
