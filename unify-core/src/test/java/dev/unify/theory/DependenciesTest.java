package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;

import dev.unify.Fixtures;
import dev.unify.Term;
import dev.unify.Var;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Where a dependency or an instance meets a rigid variable, an error type or a deep term. */
class DependenciesTest {
  private final Program p = new Program();

  @Test
  void assumptionsMayDifferInARigidVariableAndAGoalWaitsToEqualOne() {
    p.rigid("c d e");
    p.fresh("E");
    p.run("assume elem(c, d)", "assume elem(c, e)", "assume elem(c, int)", "elem(c, E)");

    assertThat(Stream.of("d", "e", "int", "char").filter(each -> p.could("E = " + each)))
        .containsExactly("d", "e", "int");
    assertThat(p.could("assume elem(c, char)")).isFalse();
  }

  @Test
  void anAssumptionThatDiffersFromAnInstanceComesFirst() {
    p.rigid("d e");
    p.run("assume elem(list(d), e)", "elem(list(d), E)");
    assertThat(p.resolved("E")).isEqualTo("e");
    assertThat(p.waiting()).isEmpty();
  }

  @Test
  void anErrorTypeExcusesAtAnyDepth() {
    for (int depth : List.of(0, 5, 40, 1000)) {
      p.name("faulty", Fixtures.deep(depth, p.term("g(error)")));
      p.name("sound", Fixtures.deep(depth, p.term("g(char)")));
      assertThat(p.could("elem(list(faulty), int)")).isTrue();
      assertThat(p.could("elem(list(sound), int)")).isFalse();
    }
  }

  @Test
  void anErrorTypeInAnAssumptionDecidesNoGoal() {
    p.run("assume elem(error, int)", "elem(list(char), E)");
    assertThat(p.resolved("E")).isEqualTo("char");
  }

  @Test
  void anExcusedGoalIsStillJoinedAfterForgetting() {
    p.run("elem(C, E)", "g(C) = error");
    p.solver.forgetHistory();
    p.run("elem(C, int)");

    assertThat(p.could("E = char")).isFalse();
    assertThat(p.waiting()).isEmpty();
  }

  @Test
  void anErrorTypeInAHeadCausesNoOverlapAndDecidesNoGoal() {
    Program faulty =
        new Program(
            Program.CLASSES.toBuilder()
                .instance(p.term("show(error)"), List.of(), "first")
                .instance(p.term("show(g(error))"), List.of(), "second")
                .instance(p.term("elem(error, bits)"), List.of(), "third")
                .build());

    faulty.run("show(int)", "show(g(int))", "elem(text, E)");
    assertThat(faulty.resolved("E")).isEqualTo("char");
    assertThat(faulty.waiting()).isEmpty();
  }

  @Test
  void aDeepSearchThroughPremisesWithVariablesOfTheirOwnEnds() {
    Term<String> records = p.term("int");
    Term<String> bags = p.term("int");
    for (int i = 0; i < 3000; i++) {
      records = SIG.app("rec", SIG.app("x", records, p.term("nil")));
      bags = SIG.app("bag", SIG.app("list", bags));
    }
    for (Term<String> type : List.of(records, bags)) {
      p.name("deep", type);
      p.run("eq(deep)");
      assertThat(Program.CLASSES.evidence(p.solver, p.term("eq(deep)"), List.of())).isPresent();
    }
    assertThat(p.waiting()).isEmpty();
  }

  @Test
  void oneEquationMayWakeMoreStepsThanOneConstraintGets() {
    List<Var<String>> variables = Stream.generate(p.solver::fresh).limit(1500).toList();
    variables.forEach(each -> Solving.succeeds(p.solver.require(SIG.app("eq", each), "use")));
    Term<String> type = p.term("V");
    for (int i = 0; i < 300; i++) {
      type = SIG.app("list", type);
    }

    Solving.succeeds(
        p.solver.unify(
            SIG.app("all", variables),
            SIG.app("all", Collections.nCopies(variables.size(), type))));
    assertThat(p.waiting()).hasSize(variables.size());
  }
}
