package dev.unify.reference;

import static dev.unify.Fixtures.SIG;

import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What one scope knows of rigid variables, and the rules Learn and Refine.
 *
 * @param fence a flexible variable of a lesser depth is protected
 */
record PlainEqualities(Map<Var<String>, Term<String>> refined, int fence) {
  static final PlainEqualities NONE = new PlainEqualities(Map.of(), 0);

  /** A verdict, and the equalities after it. */
  record Learned(String verdict, PlainEqualities all) {}

  /** Learn. The bindings must stand in this scope. */
  Learned learn(Term<String> left, Term<String> right, PlainLevel level, PlainBindings known) {
    if (!known.unbound(SIG.app("", left, right)).stream().allMatch(Var::isRigid)) {
      return new Learned(Calls.NOT_RIGID, this);
    }
    PlainBindings trial = allFlexible(known);
    int before = trial.map.size();
    String verdict = trial.unify(left, right, false);
    if (!verdict.equals(Calls.OK) || trial.map.size() == before) {
      return new Learned(verdict, this);
    }
    Map<Var<String>, Term<String>> all = new HashMap<>(refined);
    int newFence = fence;
    for (Var<String> x : trial.map.keySet().stream().skip(before).toList()) {
      (x.isRigid() ? all : known.map).put(x, trial.map.get(x));
      newFence = x.isRigid() && known.home(x).depth < level.depth ? level.depth : newFence;
      for (Var<String> made : trial.unbound(x)) {
        if (!made.isRigid() && !known.map.containsKey(made)) {
          Var<String> rigid = new Solver<String>().rigid("rest");
          known.homes.put(rigid, level);
          known.map.put(made, rigid);
        }
      }
    }
    return new Learned(verdict, new PlainEqualities(all, newFence));
  }

  /** A copy in which these are bindings, and every variable is flexible. */
  PlainBindings allFlexible(PlainBindings known) {
    PlainBindings trial = known.copy();
    trial.isLearning = true;
    trial.equalities = NONE;
    trial.map.putAll(refined);
    return trial;
  }

  /**
   * Refine: the term without its refined variables that are deeper than a level. It may be cyclic,
   * so each variable on the way gets a copy among the bindings.
   */
  Term<String> within(int depth, Term<String> term, PlainBindings known) {
    List<Var<String>> variables = known.unbound(term);
    return variables.stream().anyMatch(x -> isReplaced(x, depth, known))
        ? copy(depth, term, known, new HashMap<>())
        : term;
  }

  private boolean isReplaced(Var<String> x, int depth, PlainBindings known) {
    return refined.containsKey(x) && known.home(x).depth > depth;
  }

  private Term<String> copy(
      int depth, Term<String> term, PlainBindings known, Map<Var<String>, Var<String>> copies) {
    return term.<Term<String>>fold(
        x -> {
          Term<String> value = isReplaced(x, depth, known) ? refined.get(x) : known.map.get(x);
          if (value != null && copies.putIfAbsent(x, PlainBindings.made()) == null) {
            known.map.put(copies.get(x), copy(depth, value, known, copies));
          }
          return copies.getOrDefault(x, x);
        },
        SIG::app);
  }
}
