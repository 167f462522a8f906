package dev.unify.theory;

import static com.google.common.truth.Truth.assertThat;
import static dev.unify.Fixtures.SIG;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import dev.unify.App;
import dev.unify.Scheme;
import dev.unify.Solver;
import dev.unify.Term;
import dev.unify.Theory;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rule Prove: every goal that was accepted has evidence. */
class EvidenceTest {
  private final Program p = new Program();

  private String evidence(String goal, List<Term<String>> assumptions) {
    return Program.CLASSES
        .evidence(p.solver, p.term(goal), assumptions)
        .map(EvidenceTest::show)
        .orElse("none");
  }

  private List<Term<String>> terms(String... texts) {
    return Stream.of(texts).map(p::term).toList();
  }

  private static String show(Evidence<String> evidence) {
    return evidence
            .origin(String.class)
            .map(line -> line.replaceAll(" <=.*", ""))
            .orElse(evidence.kind() + " " + evidence.index())
        + (evidence.premises().isEmpty()
            ? ""
            : Lists.transform(evidence.premises(), EvidenceTest::show));
  }

  @Test
  void aSchemesVariablesDoNotKeepAGoalFromItsInstance() {
    Scheme<String> scheme =
        p.let(
            "V",
            () -> {
              p.fresh("V");
              p.run("eq(V)", "eq(bag(bits))", "eq(bag(list(V)))");
            });

    assertThat(evidence("eq(bag(bits))", scheme.constraints()))
        .isEqualTo("eq(bag(C))[elem(bits, int), eq(int)]");
    assertThat(evidence("eq(bag(list(V)))", scheme.constraints()))
        .isEqualTo("eq(bag(C))[elem(list(A), A), ASSUMPTION 0]");
    assertThat(evidence("eq(bag(text))", scheme.constraints())).isEqualTo("none");
  }

  @Test
  void rigidVariablesCountAfterTheirLevelsHaveEnded() {
    p.inLevel(
        () ->
            p.inLevel(
                () -> {
                  p.rigid("c e");
                  p.run("assume ord(e)", "assume elem(c, e)", "eq(bag(c))");
                }));
    assertThat(evidence("eq(bag(c))", terms("ord(e)", "elem(c, e)")))
        .isEqualTo("eq(bag(C))[ASSUMPTION 1, SUPERCLASS 0[ASSUMPTION 0]]");
  }

  @Test
  void onlyTheGivenAssumptionsCountAndNothingIsDecided() {
    p.fresh("C E");
    p.run("assume eq(char)", "elem(C, E)");

    assertThat(evidence("eq(char)", List.of())).isEqualTo("none");
    assertThat(evidence("elem(bits, E)", List.of())).isEqualTo("none");
    assertThat(evidence("eq(bag(C))", List.of())).isEqualTo("none");
    assertThat(p.waiting()).containsExactly("elem(C, E)");
    assertThat(p.could("E = char")).isTrue();
  }

  @Test
  void anAliasAtTheRootHasTheEvidenceOfWhatItStandsFor() {
    assertThat(evidence("sortable(int)", List.of())).isEqualTo("ord(int)");
    assertThat(evidence("eq(char)", terms("sortable(char)")))
        .isEqualTo("SUPERCLASS 0[ASSUMPTION 0]");
  }

  @Test
  void aPremiseThatTheCallerDefaultedKeepsItsType() {
    p.run("eq(box(int))");
    assertThat(evidence("eq(box(int))", List.of())).isEqualTo("none");

    Term<String> open = ((App<String>) p.solver.constraints().get(0).term()).arg(1);
    Solving.succeeds(p.solver.unify(open, p.term("char")));
    assertThat(evidence("eq(box(int))", List.of())).isEqualTo("eq(box(A))[fits(int, char)]");
  }

  @Test
  void aSchemeMayHaveTwoPremisesForOneGoal() {
    Classes<String> open = Program.CLASSES.toBuilder().openWorld().build();
    Program q = new Program(open);
    Scheme<String> scheme =
        q.let(
            "V",
            () -> {
              q.fresh("V");
              q.run("eq(V)", "eq(bag(V))");
              q.inLevel(() -> q.run("assume show(char)", "eq(bag(V))"));
            });

    assertThat(scheme.constraints()).hasSize(5);
    assertThat(open.evidence(q.solver, q.term("eq(bag(V))"), scheme.constraints())).isPresent();
  }

  @Test
  void anotherTheorysPremiseMayBeAssumed() {
    p.fresh("R");
    assertThat(evidence("eq(rec(R))", terms("x(int, R)"))).isEqualTo("eq(rec(R))[eq(int)]");
    assertThat(evidence("x(int, R)", terms("x(int, R)"))).isEqualTo("none");
  }

  @Test
  void anErrorTypeAndARecursiveTypeHaveNone() {
    p.run("R = f(int, R)", "eq(R)", "eq(list(error))");
    assertThat(evidence("eq(R)", List.of())).isEqualTo("none");
    assertThat(evidence("eq(list(error))", List.of())).isEqualTo("none");
  }

  @Test
  void theIndexIsAPlaceInTheListOrInTheDeclaration() {
    Classes<String> classes = Table.USUAL.build();
    Evidence<String> eq =
        classes
            .evidence(
                Table.solver(classes), p.term("eq(g(c))"), terms("num(c)", "num(c)", "real(c)"))
            .orElseThrow();

    assertThat(eq.index()).isEqualTo(-1);
    assertThat(show(eq)).isEqualTo("eq(g(A))[SUPERCLASS 0[SUPERCLASS 1[ASSUMPTION 2]]]");
  }

  @Test
  void onlyAnInspectionMayProve() {
    Solver<String> solver =
        new Solver<>(
            new Theory<>() {
              @Override
              public boolean reduce(App<String> constraint, Context<String> context) {
                return context.prove(constraint, Map.of(), (goal, premises) -> 1).isPresent();
              }
            });
    assertThat(assertThrows(IllegalStateException.class, () -> solver.require(SIG.app("c"), "use")))
        .hasMessageThat()
        .contains("Solver.inspect");
  }
}
