package dev.unify.reference;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.unify.Fixtures.SIG;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Failure;
import dev.unify.NotRigid;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.theory.MissingField;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** The rules Sides and Blame: which two terms a failure must show. */
final class ExpectedSides {
  /** The rule that applied. */
  enum Case {
    BLAME,
    WOKEN,
    THEORYS_EQUATION,
    REFUSED,
    /** A callback's rejection, or a failure that the reference cannot make again. */
    OTHER
  }

  private final ExpectedConflict expected;
  private final Failure<String> failure;

  /** What the reference knows before the failing call. It is slow to make, and seldom needed. */
  private PlainGoals before;

  ExpectedSides(ExpectedConflict expected) {
    this.expected = expected;
    this.failure = expected.failure();
  }

  Case check() {
    Equation<String> equation = failure.equation();
    if (expected.last().kind == Demand.Kind.REJECTION) {
      return Case.OTHER;
    } else if (equation.isConstraint()) {
      return checkConstraint();
    } else if (expected.mixture().hasEqualities()) {
      return checkUnderEqualities();
    } else if (failure.conflict().stream().noneMatch(Equation::isConstraint)
        && partsFailIn(new PlainBindings(expected.mixture(), new PlainLevel(null, 0)))) {
      return Case.BLAME;
    }
    List<Object> leftOut = new ArrayList<>();
    before = expected.stateAtTheEnd(leftOut);
    if (!leftOut.isEmpty() || expected.anyCallHasATheorysVariable()) {
      return Case.OTHER;
    }
    PlainBindings after = before.known.copy();
    if (after.unify(equation.left(), equation.right(), false).equals(Calls.OK)) {
      return checkWoken(
          new ArrayList<>(after.map.entrySet()).subList(before.known.map.size(), after.map.size()));
    }
    holds("the parts unify", partsFailIn(before.known.copy()));
    return Case.BLAME;
  }

  /** Blame. An equality only makes more equal, so parts that fail under it fail without it. */
  private Case checkUnderEqualities() {
    if (failure.reason(NotRigid.class).isPresent()) {
      holds("they are not the whole sides", failure.path().isEmpty());
      return Case.REFUSED;
    } else if (partsFailIn(new PlainBindings(expected.mixture(), new PlainLevel(null, 0)))) {
      return Case.BLAME;
    }
    holds(
        "the parts unify",
        failure.kind() == Failure.Kind.ESCAPE
            || expected.mixture().recursion()
            || Iterables.any(
                Iterables.concat(expected.forgotten(), expected.inForce()),
                each -> !each.hasSides()));
    return Case.OTHER;
  }

  private boolean partsFailIn(PlainBindings known) {
    return !known.unify(failure.left(), failure.right(), false).equals(Calls.OK);
  }

  private void holds(String otherwise, boolean isSo) {
    assertWithMessage(
            "%s: %s in %s shows %s = %s in %s = %s, after %s",
            otherwise,
            failure,
            failure.equation(),
            failure.left(),
            failure.right(),
            failure.wholeLeft(),
            failure.wholeRight(),
            failure.conflict())
        .that(isSo)
        .isTrue();
  }

  private Case checkConstraint() {
    boolean showsItself = failure.left().equals(failure.right());
    if (failure.reason(Equation.class).isPresent()
        || failure.reason(MissingField.class).isPresent()) {
      holds("an equation failed, but the sides are the same", !showsItself);
      return Case.THEORYS_EQUATION;
    } else if (!showsItself) {
      holds(
          "no other constraint was woken",
          Iterables.any(
              Iterables.concat(expected.forgotten(), expected.inForce()),
              each -> each.kind != Demand.Kind.EQUATION));
      return Case.OTHER;
    }
    holds(
        "it is not the constraint",
        failure.path().isEmpty()
            && failure.left() instanceof App<String> app
            && app.op().equals(((App<String>) failure.equation().left()).op()));
    return Case.REFUSED;
  }

  /** The equation holds and makes these bindings, so it woke a constraint that failed. */
  private Case checkWoken(List<Map.Entry<Var<String>, Term<String>>> bindings) {
    holds("the sides are the same", !failure.left().equals(failure.right()));
    Term<String> shown = SIG.app("", failure.wholeLeft(), failure.wholeRight());
    // The reference makes other variables for a theory than the solver does.
    if (!expected.births().keySet().containsAll(shown.variables())
        || !fails(bindings)
        || fails(List.of())) {
      return Case.OTHER;
    }
    PlainBindings known = before.known.copy();
    for (int i = 0; i < bindings.size(); i++) {
      Map.Entry<Var<String>, Term<String>> binding = bindings.get(i);
      if (isShown(binding, known) && isNeeded(binding, bindings.subList(i + 1, bindings.size()))) {
        return Case.WOKEN;
      }
      known.map.put(binding.getKey(), binding.getValue());
    }
    holds("no binding that it rests on is shown", false);
    return Case.OTHER;
  }

  /** Whether the whole sides stand as before the binding, and the parts are its own or hold it. */
  private boolean isShown(Map.Entry<Var<String>, Term<String>> binding, PlainBindings known) {
    Var<String> variable = binding.getKey();
    Equation<String> equation = failure.equation();
    boolean stopsAbove =
        expected.mixture().rows() || expected.mixture().operators().contains("id/1");
    boolean isItsPair =
        (known.head(failure.left()).equals(variable)
                && known.areEqual(failure.right(), binding.getValue()))
            || (known.head(failure.right()).equals(variable)
                && known.areEqual(failure.left(), binding.getValue()));
    boolean holdsIt =
        known.unbound(SIG.app("", failure.left(), failure.right())).contains(variable);
    return (isItsPair || (stopsAbove && holdsIt))
        && known.areEqual(failure.wholeLeft(), equation.left())
        && known.areEqual(failure.wholeRight(), equation.right());
  }

  /** Whether some of the later bindings fail with it, and not without it. */
  private boolean isNeeded(
      Map.Entry<Var<String>, Term<String>> binding,
      List<Map.Entry<Var<String>, Term<String>>> later) {
    return Iterables.any(
        Sets.powerSet(new LinkedHashSet<>(later)),
        some -> !fails(some) && fails(Iterables.concat(List.of(binding), some)));
  }

  private boolean fails(Iterable<Map.Entry<Var<String>, Term<String>>> bindings) {
    PlainGoals goals = before.copy();
    return !Iterables.all(
        bindings, each -> goals.unify(each.getKey(), each.getValue()).equals(Calls.OK));
  }
}
