package dev.unify.reference;

import static dev.unify.Fixtures.SIG;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Term;
import dev.unify.Var;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A map from variables to trees, and the rules by plain recursion. */
final class PlainBindings {
  final Map<Var<String>, Term<String>> map = new LinkedHashMap<>();

  PlainBindings copy() {
    PlainBindings copy = new PlainBindings();
    copy.map.putAll(map);
    return copy;
  }

  Term<String> head(Term<String> term) {
    return map.containsKey(term) ? head(map.get(term)) : term;
  }

  Term<String> resolve(Term<String> term) {
    return head(term) instanceof App<String> app
        ? SIG.app(app.op(), Lists.transform(app.args(), this::resolve))
        : head(term);
  }

  /** After a failure, the bindings are of no use. */
  String unify(Term<String> left, Term<String> right) {
    int known = map.size();
    if (!equate(left, right, new HashSet<>())) {
      return "CLASH";
    }
    return map.keySet().stream().skip(known).anyMatch(x -> reaches(map.get(x), x, new HashSet<>()))
        ? "OCCURS"
        : Calls.OK;
  }

  /** Over infinite terms: a pair that was met before is taken as equal. */
  private boolean equate(Term<String> leftPart, Term<String> rightPart, Set<Object> met) {
    Term<String> left = head(leftPart);
    Term<String> right = head(rightPart);
    if (left.equals(right) || !met.add(List.of(left, right))) {
      return true;
    } else if (left instanceof Var<String> variable && !variable.isRigid()) {
      map.put(variable, right);
      return true;
    } else if (right instanceof Var<String> variable && !variable.isRigid()) {
      map.put(variable, left);
      return true;
    }
    return left instanceof App<String> f
        && right instanceof App<String> g
        && f.op().equals(g.op())
        && f.arity() == g.arity()
        && IntStream.range(0, f.arity()).allMatch(i -> equate(f.arg(i), g.arg(i), met));
  }

  private boolean reaches(Term<String> term, Var<String> goal, Set<Var<String>> seen) {
    return term.variables().stream()
        .anyMatch(
            x ->
                x.equals(goal)
                    || (map.containsKey(x) && seen.add(x) && reaches(map.get(x), goal, seen)));
  }
}
