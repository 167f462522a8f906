package dev.unify.trace;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static dev.unify.Fixtures.doubling;
import static dev.unify.Fixtures.eqs;
import static dev.unify.Fixtures.subst;
import static dev.unify.Fixtures.t;
import static dev.unify.Fixtures.v;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Equation;
import dev.unify.Generated;
import dev.unify.Solver;
import dev.unify.Substitution;
import dev.unify.Term;
import dev.unify.Var;
import dev.unify.syntax.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TraceTest extends Generated {
  private static List<Step<String>> steps(String equations) {
    return ImmutableList.copyOf(Trace.of(eqs(equations)));
  }

  @Test
  void followsTheTextbookWorkedExample() {
    List<Step<String>> steps = steps("to(to(nat, R), to(R, U)) = to(T, to(to(S, S), T))");
    assertThat(Lists.transform(steps, Step::rule).toString())
        .isEqualTo("[DECOMPOSE, SWAP, ELIMINATE, DECOMPOSE, ELIMINATE, ELIMINATE]");
    assertThat(steps.get(2).binding()).isEqualTo(subst("T = to(nat, R)"));
    assertThat(steps.get(2).goal().toString()).isEqualTo("[to(R, U) = to(to(S, S), to(nat, R))]");
    assertThat(steps.get(5).goal()).isEmpty();
    assertThat(steps.get(5).equation().origin(Span.class)).hasValue(new Span(0, 49));
  }

  @Test
  void stopsAtTheRuleThatFails() {
    assertThat(Lists.transform(steps("X = X, a = a, a = b, Y = c"), Step::rule))
        .containsExactly(Rule.DELETE, Rule.DECOMPOSE, Rule.CLASH)
        .inOrder();
    assertThat(Lists.transform(steps("f(X) = X"), Step::rule))
        .containsExactly(Rule.SWAP, Rule.OCCURS_CHECK)
        .inOrder();
  }

  @Test
  void aRigidVariableIsAConstant() {
    Var<String> rigid = new Solver<String>().rigid("r");
    assertThat(Trace.of(List.of(Equation.of(rigid, v("X")))).solution())
        .hasValue(Substitution.of(Map.of(v("X"), rigid)));
    assertThat(Trace.of(List.of(Equation.of(t("a"), rigid))).solution()).isEmpty();
  }

  @Test
  void isLazy() {
    Trace<String> endless =
        Trace.of(List.of(Equation.of(doubling(500, t("a")), doubling(500, t("a")))));
    assertThat(Iterables.get(endless, 9).goal()).hasSize(11);
  }

  /** The Agda measure, and for the textbook's swap rule, the equations that face the wrong way. */
  private static List<Long> measure(List<Equation<String>> goal) {
    Term<String> all =
        SIG.app("goal", goal.stream().flatMap(e -> Stream.of(e.left(), e.right())).toList());
    return List.of(
        (long) all.variables().size(),
        all.<Long>fold(variable -> 0L, (op, args) -> args.stream().reduce(1L, Long::sum)),
        (long) goal.size(),
        goal.stream().filter(e -> e.left() instanceof App && e.right() instanceof Var).count());
  }

  @Property(seed = "70", tries = 300)
  void theMeasureFallsAtEachStep(@ForAll("unplanned") List<Equation<String>> equations) {
    Comparator<Iterable<Long>> order = Comparators.lexicographical(Comparator.<Long>naturalOrder());
    List<Long> before = measure(equations);
    for (Step<String> step : Trace.of(equations)) {
      assertThat(order.compare(measure(step.goal()), before)).isLessThan(0);
      before = measure(step.goal());
    }
  }
}
